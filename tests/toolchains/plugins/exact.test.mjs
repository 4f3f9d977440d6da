// What comes out of a tool's compilers and minifiers must still pass the suite.
import { expect, it } from 'vitest';
import { failuresOf } from '../failures.mjs';
import { requireTool } from '../recipes.mjs';
import { build } from './tools.mjs';

const APP = { 'main.js': 'globalThis.loaded = true;', 'index.html': '<script type="module" src="./main.js"></script>' };
const SWC_FOR_ES5 = { test: /\.m?js$/, loader: 'swc-loader', options: { jsc: { target: 'es5' } } };
const CARELESS = { propertyWriteSideEffects: false, propertyReadSideEffects: false };

it.each([
  ['Vite', 'its default target', {}],
  ['Vite', 'ES2015', { target: 'es2015' }],
  ['Rollup', 'Terser', {}],
  ['Rollup', 'Terser and old targets', { plugin: { targets: 'safari 12' } }],
  ['Rolldown', 'its default target', {}],
  ['Rolldown', 'ES2015', { target: 'es2015' }],
  ['Rolldown', 'no regard for property access', { config: { treeshake: CARELESS } }],
  ['esbuild', 'its default target', {}],
  ['esbuild', 'ES2015', { target: 'es2015' }],
  ['esbuild', 'repair off', { plugin: { repair: false } }],
  ['webpack', 'its default target', {}],
  ['Rspack', 'its default target', {}],
  ['Rspack', 'ES2015', { target: ['web', 'es2015'] }],
  ['webpack', 'SWC for ES5 on every file', { target: ['web', 'es2015'], config: { module: { rules: [SWC_FOR_ES5] } } }],
])('%s with %s gives a minified script that passes the suite', async (tool, _, settings) => {
  const { read } = await build(tool, APP, { format: 'iife', minify: true, ...settings });
  expect(failuresOf(read('main.js'))).toEqual([]);
});

it.each([undefined, 'es2015'])(
  'so does an ES entry for the target %s, when it is used as a classic script',
  async (target) => {
    const config = { build: { ssr: false } };
    expect(failuresOf((await build('Vite', APP, { minify: true, config, target })).read('main.js'))).toEqual([]);
  },
);

it("so does the entry that Vite's legacy plugin makes", async () => {
  const plugins = [requireTool('@vitejs/plugin-legacy').default({ targets: 'safari 12' })];
  const { scripts, read } = await build('Vite', APP, { entries: ['index.html'], minify: true, plugins });
  const entry = read(scripts.find((file) => file.includes('index-legacy')));
  expect([entry.includes('.#'), failuresOf(`var System = { register() {} }; ${entry}`)]).toEqual([false, []]);
});

it.each([
  ['the methods that return a helper', ['map', 'zip'], ['map', 'zip']],
  ['the other methods', ['from', 'reduce'], ['reduce']],
])('a script for some of %s passes their cases', async (_, features, judged) => {
  const { read } = await build('Rollup', APP, { format: 'iife', plugin: { features } });
  const flags = judged.flatMap((name) => ['--feature', name]);
  // The cases on chains need other features too.
  expect(failuresOf(read('main.js'), flags).filter((file) => !file.includes('/chain-'))).toEqual([]);
});
