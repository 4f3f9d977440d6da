// Bundles what tsc wrote to build/js. `npm run build` runs both, in that order.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { featureEntries } from './scripts/build/entries.mjs';
import { compress, licenceNotice, lower, minify, shortenProperties, virtualModules } from './scripts/build/plugins.mjs';

const polyfill = (path) => `build/js/polyfill/${path}.js`;
const runner = (path) => `build/js/spec-tests/runner/${path}.js`;

const input = Object.fromEntries([
  ...['index', 'install', 'loader'].map((name) => [name, polyfill(`entries/${name}`)]),
  ...featureEntries.map(({ name, id }) => [name, id]),
]);

// Few files load fast. Detection is apart from the algorithms, so that `loader` can do without them.
const CHUNKS = {
  base: /polyfill\/(intrinsics|features)\./,
  detect: /polyfill\/detect\/(?!report|reasons)/,
  algorithms: /polyfill\/(operations|objects|methods)\//,
  installer: /polyfill\/install\/(?!pure-iterator)/,
};

const packageOutput = (dir, format, extension) => ({
  dir: `dist/${dir}`,
  format,
  exports: 'named',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `internal/[name].${extension}`,
  manualChunks: (id) => Object.keys(CHUNKS).find((name) => CHUNKS[name].test(id.replaceAll('\\', '/'))),
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  dynamicImportInCjs: false,
});

/** A script that any engine can run. Old shells have no name for the global object but `this`. */
const classicScript = (entry, file, ...plugins) => ({
  input: entry,
  plugins: [...plugins, lower()],
  output: {
    file,
    format: 'iife',
    banner: '(function (global) {',
    footer: "})(typeof global === 'object' ? global : this);",
    plugins: [minify()],
  },
});

/** `auto` is one file of its own, since it is on the start-up path of whole applications. */
const packageBuilds = (plugins, outputs) => [
  { input, plugins: [virtualModules(featureEntries), ...plugins], output: outputs },
  {
    input: { auto: polyfill('entries/auto') },
    plugins,
    output: outputs.map((output) => ({ ...output, manualChunks: undefined, plugins: [compress()] })),
  },
];

export default [
  ...packageBuilds([shortenProperties()], [packageOutput('esm', 'es', 'mjs'), packageOutput('cjs', 'cjs', 'js')]),
  ...packageBuilds([shortenProperties(), lower()], [packageOutput('lowered', 'cjs', 'js')]),
  classicScript(polyfill('entries/auto'), 'script.js', shortenProperties()),
  {
    input: { main: runner('main'), 'quickjs-shell': runner('engines/quickjs-shell') },
    external: /^node:/,
    plugins: [nodeResolve()],
    output: {
      dir: 'dist/cli',
      format: 'cjs',
      manualChunks: (id) => (id.includes('node_modules') ? 'js-yaml' : undefined),
      chunkFileNames: '[name].js',
      plugins: [licenceNotice('js-yaml')],
    },
  },
  ...['shell', 'browser', 'page', 'report', 'doctor'].map((name) =>
    classicScript(runner(`guest/${name}`), `dist/cli/guest/${name}.js`),
  ),
];
