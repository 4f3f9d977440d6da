// The newest major version of each bundler, installed and run under a new Node.
import { expect, it } from 'vitest';
import { outputsOf, PLACES, sourcesWith } from '../support/bundler-scripts.mjs';
import { sectionOf } from '../support/doc-sections.mjs';
import { EARLY_OR_NONE, expectThreeWays, placesIn } from '../support/three-ways.mjs';
import { application } from './application.mjs';
import { expectInPage, expectOnNode } from './bundlers.mjs';
import { PAGE_PLACES, pageWith } from './page-app.mjs';
import { placesAt, servedFrom } from './pages.mjs';

const app = await application('newest', 'node24');
const recipe = (title) => sectionOf('docs/setup.md', title).files;

it.each([
  ['Rollup 5', 'rollup', 'rollup'],
  ['Rolldown', 'rolldown', 'rolldown'],
  ['Vite 8', 'vite', 'vite'],
  ['esbuild', 'esbuild', 'esbuild'],
  ['webpack', 'webpack', 'webpack'],
  ['Rspack 2', 'webpack', '@rspack/core'],
  ['Bun', 'bun'],
])('%s builds a program for Node', (_, kind, name) => expectOnNode(app, kind, name));

it('Vite 8 builds a page', () => expectInPage(app, 'vite'));

it("Rollup 5 makes no second copy of the program's own import", async () => {
  const config =
    "import plugin from 'iterator-exact/rollup'; export default { input: 'main.js', plugins: [plugin()] };";
  const main = "import 'iterator-exact/auto'; console.log([1].values().toArray());";
  await app.build({ 'rollup.config.mjs': config, 'main.js': main }, 'npx --no -- rollup -c -o out.js');
  expect([await app.run('out.js'), app.read('out.js').match(/nothing was installed/g).length]).toEqual(['[ 1 ]\n', 1]);
});

it.each([
  ['tsdown', 'rollup', 'plugins'],
  ['tsup', 'esbuild', 'esbuildPlugins'],
])('%s builds a program for Node', (tool, entry, key) =>
  expectThreeWays(PLACES, async ({ head, configure }) => {
    const config = `import plugin from 'iterator-exact/${entry}';
      const js = () => ({ js: '.mjs' });
      export default { entry: ['src/main.js', 'src/second.js'], format: 'esm', ${key}: [plugin()], outExtension: js };`;
    await app.build({ ...sourcesWith(head), ...configure({ [`${tool}.config.mjs`]: config }) }, `npx --no ${tool}`);
    return placesIn(await app.run(...outputsOf(entry)));
  }),
);

it('Rsbuild builds a page', () =>
  expectThreeWays(PAGE_PLACES, async ({ head, configure }) => {
    const config = `import plugin from 'iterator-exact/webpack';
      export default { source: { entry: { index: './src/main.js' } }, tools: { rspack: { plugins: [plugin()] } } };`;
    await app.build({ ...pageWith(head), ...configure({ 'rsbuild.config.mjs': config }) }, 'npx --no rsbuild build');
    return placesAt(await servedFrom(app, 'dist'), PAGE_PLACES);
  }));

it("the manual's recipe for Bun builds a program", () =>
  expectThreeWays(['main', 'lazy'], async ({ head, configure }) => {
    await app.build({ ...sourcesWith(head), ...configure(recipe('Bun')) }, 'bun build.mjs');
    return placesIn(await app.run('dist/main.js'));
  }));

it("Bun's CommonJS output stays strict, and has the helpers before its packages load", async () => {
  const script = `import plugin from 'iterator-exact/esbuild';
    const output = { outdir: 'dist', naming: '[name].cjs', format: 'cjs', target: 'node' };
    await Bun.build({ entrypoints: ['main.ts'], external: ['*.cjs'], plugins: [plugin()], ...output });`;
  const main = `'use strict'; import { word } from './outside.cjs';
    console.log(word as string, (function () { return this; })());`;
  const outside = "exports.word = ['outside'].values().toArray()[0];";
  await app.build({ 'build.mjs': script, 'main.ts': main, 'dist/outside.cjs': outside }, 'bun build.mjs');
  expect(await app.run('dist/main.cjs')).toBe('outside undefined\n');
});

it("the manual's recipe for a library gives one file for each format", () =>
  expectThreeWays(['es', 'umd'], async ({ head, configure }) => {
    const files = {
      'src/early.js': EARLY_OR_NONE,
      'src/main.js': `${head}export { early } from './early.js';`,
      'es.mjs': "import { early } from './dist/widget.js'; console.log('es: ' + early);",
      'umd.cjs': "console.log('umd: ' + require('./dist/widget.umd.cjs').early);",
    };
    await app.build({ ...files, ...configure(recipe('A library')) }, 'npx --no vite build');
    expect(await app.shell('ls dist')).toBe('widget.js\nwidget.umd.cjs\n');
    return placesIn(await app.run('es.mjs', 'umd.cjs'));
  }));

it('Vitest 5 runs a test, what it imports and what it hoists', () =>
  expectThreeWays(['test', 'hoisted'], async ({ head, configure }) => {
    const test = `${head}import { it, vi } from 'vitest'; import { early } from './early.js';
      const hoisted = vi.hoisted(() => { ${EARLY_OR_NONE.replace('export ', '')} return early; });
      it('reports', () => console.log('test: ' + early, 'hoisted: ' + hoisted));`;
    await app.build({ 'early.js': EARLY_OR_NONE, 'a.test.js': test, ...configure(recipe('Set-up')) }, 'true');
    return placesIn(await app.shell('NODE_OPTIONS="--require ./strip.cjs" npx --no vitest run'));
  }));
