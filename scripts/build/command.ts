// The bundles of the command, and of the scripts that it sends into engines.
import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import type { Plugin } from 'rollup';
import { minify } from 'terser';
import { classicScript, type Bundle } from './bundle.js';

const runner = (path: string): string => `build/js/spec-tests/runner/${path}.js`;

/** Minifies the chunk that holds a bundled dependency, and heads it with that dependency's licence. */
const licenceNotice = (dependency: string): Plugin => ({
  name: 'licence-notice',
  async renderChunk(code, { name }) {
    if (name !== dependency) return null;
    const licence = readFileSync(`node_modules/${dependency}/LICENSE`, 'utf8');
    return `/*! ${dependency}\n\n${licence}*/\n${(await minify(code, { toplevel: true })).code}`;
  },
});

/** Names and lines stay, for stack traces. */
const dropComments = (chunk: string): Plugin => ({
  name: 'drop-comments',
  async renderChunk(code, { name }) {
    if (name !== chunk) return null;
    return (await minify(code, { compress: false, mangle: false, format: { beautify: true, indent_level: 1 } })).code!;
  },
});

export const commandBundles: Bundle[] = [
  {
    input: {
      main: runner('entries/main'),
      command: runner('entries/command'),
      'quickjs-shell': runner('entries/quickjs-shell'),
    },
    external: /^node:/,
    plugins: [nodeResolve()],
    output: {
      dir: 'dist/cli',
      format: 'cjs',
      manualChunks: (id) => (id.includes('node_modules') ? 'js-yaml' : undefined),
      chunkFileNames: '[name].js',
      plugins: [licenceNotice('js-yaml'), dropComments('command')],
    },
  },
  ...['shell', 'browser', 'page', 'report', 'doctor'].map((name) =>
    classicScript(runner(`guest/${name}`), `dist/cli/guest/${name}.js`),
  ),
];
