// The bundler plugins, and the polyfill in the form that they add to a build.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { babel } from '@rollup/plugin-babel';
import terser from '@rollup/plugin-terser';
import virtual from '@rollup/plugin-virtual';
import { tsImport } from 'tsx/esm/api';
import { asParts } from '../build/polyfill-parts.mjs';
import { forNode, INTERNAL_PROPERTIES, lowered, ONLY_WHAT_IS_USED, READABLE, typescript } from './steps.mjs';

const { installCall } = await tsImport('../../toolchain/install-call.ts', import.meta.url);
const { featureNames } = await tsImport('../../toolchain/feature-names.ts', import.meta.url);

const BUNDLERS = ['vite', 'rollup', 'esbuild', 'webpack'];

const packageOf = (id) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/'))?.[1];

function licenceOf(name) {
  const file = readdirSync(`node_modules/${name}`).find((file) => /^licen[cs]e/i.test(file));
  return `/*! ${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}*/\n`;
}

const bundlerPlugins = {
  ...forNode('plugins/entries', BUNDLERS),
  ...ONLY_WHAT_IS_USED,
  output: {
    dir: 'dist/cjs',
    format: 'cjs',
    chunkFileNames: 'internal/plugins/[name].js',
    // Other people's code gets a file for each package, headed by its licence.
    manualChunks: (id) => packageOf(id)?.replace(/.*\//, ''),
    banner: ({ moduleIds }) => [...new Set(moduleIds.map(packageOf))].filter(Boolean).map(licenceOf).join(''),
    // `require` gives the function itself, and code compiled from `import` finds it as `default`.
    footer: ({ isEntry }) => (isEntry ? 'module.exports.default = module.exports;' : ''),
    dynamicImportInCjs: false,
    hoistTransitiveImports: false,
  },
};

/** The ES entries only pass the CommonJS ones on, so that the code ships once. */
const esEntries = {
  input: Object.fromEntries(BUNDLERS.map((name) => [name, name])),
  external: /\/cjs\//,
  makeAbsoluteExternalsRelative: false,
  plugins: [
    virtual(Object.fromEntries(BUNDLERS.map((name) => [name, `export { default } from '../cjs/${name}.js';`]))),
  ],
  output: { dir: 'dist/esm', format: 'es', entryFileNames: '[name].mjs' },
};

const usedByCalls = Object.assign({}, ...[true, false].map((repair) => installCall(featureNames, { repair }).imports));

const ALL_THAT_IS_USED = Object.entries(usedByCalls)
  .map(([name, path]) => `export { ${name} } from ${JSON.stringify(resolve(`polyfill/${path}.ts`))};`)
  .join('\n');

/** The names that a call uses stay as they are. */
const parts = (name, compile) => ({
  input: 'all',
  plugins: [
    virtual({ all: ALL_THAT_IS_USED }),
    compile,
    terser({
      compress: {
        ...READABLE.compress,
        booleans: true,
        conditionals: true,
        sequences: true,
        top_retain: Object.keys(usedByCalls),
      },
      mangle: { reserved: Object.keys(usedByCalls), properties: INTERNAL_PROPERTIES },
      format: { ascii_only: true },
    }),
    asParts(),
  ],
  output: { file: `dist/parts/${name}.js`, format: 'es' },
});

/** esbuild refuses destructuring for Safari 14 and older. */
const withoutDestructuring = babel({
  extensions: ['.ts'],
  plugins: [
    '@babel/plugin-transform-parameters',
    '@babel/plugin-transform-destructuring',
    '@babel/plugin-transform-block-scoping',
  ],
  babelHelpers: 'inline',
  babelrc: false,
  configFile: false,
});

export const plugins = [
  bundlerPlugins,
  esEntries,
  parts('modern', typescript()),
  parts('lowered', [lowered(), withoutDestructuring]),
];
