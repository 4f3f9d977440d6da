// The hovers of the functions that patch an engine, and of the plugins.
import type { Hover, Hovers } from './hover.js';

const CANNOT_INSTALL = 'TypeError if a built-in that it must change is frozen. Nothing is installed then.';

export const installHovers: Hovers = {
  install: () => ({
    summary:
      'Installs the iterator helpers that this engine lacks or has wrong, and gives the names of what it changed.',
    parameters: [
      '`features` names what to install; the default is all. `repair: false` adds what is missing and replaces nothing. `force: true` replaces even what is right. `global: false` adds no `Iterator` global.',
    ],
    throws: `TypeError for an unknown feature, and for \`repair: false\` with \`force: true\`. ${CANNOT_INSTALL}`,
    example: ["install({ features: ['join'] });", "[1, 2, 3].values().join('-'); // '1-2-3'"],
  }),

  detect: () => ({
    summary:
      "Probes this engine's iterator helpers, and changes nothing. For each feature it gives a `reason` and a `status`: `'ok'`, `'missing'` or `'faulty'`.",
    throws: 'Never. A method that throws when it is probed is reported as faulty.',
    example: ["install({ features: ['zip'] });", "detect().zip.status; // 'ok'"],
  }),

  load: () => ({
    summary:
      'Installs the iterator helpers that this engine lacks or has wrong, and downloads their code only if there are any. Its promise gives the names of what it changed.',
    parameters: ['The names of what to install. The default is all.'],
    throws: `Only by rejecting its promise, as when the download fails. TypeError for an unknown feature. ${CANNOT_INSTALL}`,
    example: ["await load(['join']);", "[1, 2, 3].values().join('-'); // '1-2-3'"],
  }),
};

const PLUGINS = "plugins: [iteratorExact({ features: ['map', 'toArray'] })]";

const plugin = (tools: string, example: string[]): Hover => ({
  summary: `Makes a plugin for ${tools} that installs the iterator helpers before your code uses them.`,
  parameters: [
    '`features` names what to install; the default is all. `targets` is a browserslist query, and leaves out what those engines do not need. `repair: false` adds what is missing and replaces nothing, which takes less code.',
  ],
  throws:
    'Error for an unknown option or feature, for an invalid query, and for `targets` if `browserslist` or `core-js-compat` is not installed.',
  example,
});

const configFile = (name: string): string[] => [`// ${name}.config.mjs`, `export default { ${PLUGINS} };`];

/** By the name of the entry, since each function has the same name. */
export const pluginHovers: Hovers = {
  vite: () => plugin('Vite', configFile('vite')),
  rollup: () => plugin('Rollup or Rolldown', configFile('rollup')),
  webpack: () => plugin('webpack or Rspack', configFile('webpack')),
  esbuild: () =>
    plugin('esbuild', [
      "import { build } from 'esbuild';",
      'await build({',
      "  entryPoints: ['main.js'], bundle: true, outdir: 'dist',",
      `  ${PLUGINS},`,
      '});',
    ]),
};
