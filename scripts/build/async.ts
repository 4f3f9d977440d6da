// The bundles of `iterator-exact/async`. They share nothing with the other entries.
import type { Plugin } from 'rollup';
import { classicScript, type Bundle } from './bundle.js';
import { compress, defineExports, lower, shortenProperties } from './plugins.js';

// Of the sync helpers' modules, only what is used comes along.
const entry = { input: 'build/js/polyfill/entries/async.js', treeshake: { moduleSideEffects: false } };

const commonJs = (file: string, ...plugins: Plugin[]): Bundle => ({
  ...entry,
  plugins: [defineExports(), shortenProperties(), ...plugins],
  output: { file, format: 'cjs' },
});

export const asyncBundles: Bundle[] = [
  {
    ...entry,
    plugins: [shortenProperties(), compress()],
    // The entry only re-exports. Compiled to CommonJS, a module's own `map` would make Babel inject core-js's.
    output: {
      dir: 'dist/esm',
      format: 'es',
      entryFileNames: 'async.mjs',
      chunkFileNames: 'internal/[name].mjs',
      manualChunks: (id) => (/entries.async\.js$/.test(id) ? undefined : 'async'),
    },
  },
  commonJs('dist/cjs/async.js'),
  commonJs('dist/lowered/async.js', lower()),
  {
    ...classicScript('build/js/polyfill/entries/async-prelude.js', 'dist/cli/async-prelude.js', shortenProperties()),
    treeshake: entry.treeshake,
  },
];
