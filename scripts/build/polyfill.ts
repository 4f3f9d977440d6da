// The bundles of the synchronous helpers: every entry in three formats, and the two scripts.
import type { OutputOptions, Plugin } from 'rollup';
import { classicScript, modernScript, type Bundle } from './bundle.js';
import { featureEntries } from './entries.js';
import { expandHotCalls } from './expand.js';
import { inline } from './inline.js';
import {
  compress,
  defineExports,
  keepConstants,
  lower,
  rewrite,
  shortenProperties,
  virtualModules,
} from './plugins.js';
import { prefillRecords } from './prefill.js';

const polyfill = (path: string): string => `build/js/polyfill/${path}.js`;

const input = Object.fromEntries([
  ...['index', 'install', 'loader'].map((name) => [name, polyfill(`entries/${name}`)]),
  ...featureEntries.map(({ name, id }) => [name, id]),
]);

// Few files load fast. Detection is apart from the algorithms, so that `loader` can do without them.
const CHUNKS: Record<string, RegExp> = {
  base: /polyfill\/(intrinsics|features)\./,
  detect: /polyfill\/detect\/(?!report|reasons)/,
  algorithms: /polyfill\/(operations|objects|methods)\//,
  installer: /polyfill\/install\//,
};

const packageOutput = (dir: string, format: 'es' | 'cjs', extension: string): OutputOptions => ({
  dir: `dist/${dir}`,
  format,
  exports: 'named',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `internal/[name].${extension}`,
  manualChunks: (id) => Object.keys(CHUNKS).find((name) => CHUNKS[name].test(id.replaceAll('\\', '/'))),
  hoistTransitiveImports: false,
  // Long names would meet those of a frozen Object.prototype, and make Babel inject core-js's `map`.
  minifyInternalExports: true,
  dynamicImportInCjs: false,
  esModule: false,
  externalLiveBindings: false,
  plugins: [compress()],
});

/** `auto` is one file of its own, since it is on the start-up path of whole applications. */
const packageBuilds = (plugins: Plugin[], outputs: OutputOptions[]): Bundle[] => [
  { input, plugins: [virtualModules(featureEntries), defineExports(), ...plugins], output: outputs },
  {
    input: { auto: polyfill('entries/auto') },
    plugins,
    output: outputs.map((output) => ({ ...output, manualChunks: undefined, plugins: [compress(), keepConstants()] })),
  },
];

/** What the lowered build trades size for. */
const forInterpreters = (): Plugin[] => [inline('all'), rewrite(expandHotCalls), rewrite(prefillRecords)];

export const polyfillBundles: Bundle[] = [
  ...packageBuilds(
    [inline('marked'), shortenProperties()],
    [packageOutput('esm', 'es', 'mjs'), packageOutput('cjs', 'cjs', 'js')],
  ),
  ...packageBuilds([...forInterpreters(), shortenProperties(), lower()], [packageOutput('lowered', 'cjs', 'js')]),
  classicScript(polyfill('entries/auto'), 'dist/script.js', ...forInterpreters(), shortenProperties()),
  modernScript(polyfill('entries/auto'), 'dist/modern-script.js', inline('marked'), shortenProperties()),
];
