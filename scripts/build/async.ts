// The bundles of `iterator-exact/async`. Each is one file, which shares nothing with the other entries.
import type { Plugin } from 'rollup';
import { classicScript, type Bundle } from './bundle.js';
import { compress, lower, shortenProperties } from './plugins.js';

/** Babel would take `exports.map = map` for a use of that helper, and inject core-js's. */
const exportAsOneObject = (): Plugin => ({
  name: 'export-as-one-object',
  renderChunk: (code, { exports }) =>
    `${code.replace(/^exports\.(\w+) = \1;$/gm, '')}\nmodule.exports = { ${exports.join(', ')} };`,
});

// Of the sync helpers' modules, only what is used comes along.
const entry = { input: 'build/js/polyfill/entries/async.js', treeshake: { moduleSideEffects: false } };

const commonJs = (file: string, ...plugins: Plugin[]): Bundle => ({
  ...entry,
  plugins: [exportAsOneObject(), shortenProperties(), ...plugins],
  output: { file, format: 'cjs' },
});

export const asyncBundles: Bundle[] = [
  { ...entry, plugins: [shortenProperties(), compress()], output: { file: 'dist/esm/async.mjs', format: 'es' } },
  commonJs('dist/cjs/async.js'),
  commonJs('dist/lowered/async.js', lower()),
  {
    ...classicScript('build/js/polyfill/entries/async-prelude.js', 'dist/cli/async-prelude.js', shortenProperties()),
    treeshake: entry.treeshake,
  },
];
