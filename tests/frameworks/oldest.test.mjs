// The oldest major version of each bundler, under the oldest Node that the plugins support, and those in between.
import { describe, expect, it } from 'vitest';
import { application } from './application.mjs';
import { expectInPage, expectOnNode } from './bundlers.mjs';

const oldest = await application('oldest', 'node18');
const older = await application('older', 'node22');

describe.each([
  ['Vite 5', oldest, 'vite'],
  ['Vite 6', older, 'vite6'],
  ['Vite 7', older, 'vite7'],
])('%s', (_, app, name) => {
  it('builds a program for Node', () => expectOnNode(app, 'vite', name));
  it('builds a page', () => expectInPage(app, name));
});

it.each([
  ['Rollup 3', oldest, 'rollup', 'rollup'],
  ['Rolldown 1.0', older, 'rolldown', 'rolldown'],
  ['esbuild 0.17', oldest, 'esbuild', 'esbuild'],
  ['webpack 5.75', oldest, 'webpack', 'webpack'],
  ['Rspack 1', oldest, 'webpack', '@rspack/core'],
])('%s builds a program for Node', (_, app, kind, name) => expectOnNode(app, kind, name));

it('the targets option works on Node 18', async () => {
  const config = `import plugin from 'iterator-exact/rollup';
    export default { input: 'main.js', plugins: [plugin({ targets: 'safari >= 15, node 18' })] };`;
  const main = 'console.log([1].values().toArray());';
  await oldest.build({ 'rollup.config.mjs': config, 'main.js': main }, 'npx --no -- rollup -c -o out.js');
  expect(await oldest.run('out.js')).toBe('[ 1 ]\n');
});
