import { expect, it } from 'vitest';
import { sectionOf } from '../support/doc-sections.mjs';
import { expectThreeWays, placesIn } from '../support/three-ways.mjs';
import { application } from './application.mjs';
import { modulesIn, PAGE_PLACES, START_THE_REST } from './page-app.mjs';
import { expectLogs, placesAt, servedFrom, textAt } from './pages.mjs';

const app = await application('astro', 'node24');
const { 'astro.config.mjs': config, ...inlinePage } = sectionOf('docs/frameworks.md', 'Astro').files;

// A static page is rendered by the build's own process.
const BUILD = 'node --require ./strip.cjs node_modules/.bin/astro build';

const sourcesWith = (head) => ({
  ...modulesIn('src', head),
  'src/client.js': `import { early } from './early.js'; console.log('page: ' + early); ${START_THE_REST}`,
  'src/pages/index.astro': `---\n${head}import { early } from '../early.js';\n---
    <p>rendered: {early}</p><script>${head}import '../client.js';</script>`,
});

const placesOf = async (url) => ({ ...placesIn(await textAt(url)), ...(await placesAt(url, PAGE_PLACES)) });

it('a static site has the helpers', () =>
  expectThreeWays(['rendered', ...PAGE_PLACES], async ({ head, configure }) => {
    await app.build({ ...sourcesWith(head), ...configure({ 'astro.config.mjs': config }) }, BUILD);
    return placesOf(await servedFrom(app, 'dist'));
  }));

it('a server has them', () =>
  expectThreeWays(['rendered', ...PAGE_PLACES], async ({ head, configure }) => {
    const server = `import node from '@astrojs/node'; import config from './recipe.mjs';
      export default { ...config, output: 'server', adapter: node({ mode: 'standalone' }) };`;
    await app.build(
      { ...sourcesWith(head), ...configure({ 'recipe.mjs': config }), 'astro.config.mjs': server },
      BUILD,
    );
    return placesOf(await app.serve('dist/server/entry.mjs'));
  }));

it("a page with no script gets none, and the manual's inline script runs", async () => {
  await app.build({ 'astro.config.mjs': config, 'src/pages/index.astro': '<p>hi</p>', ...inlinePage }, BUILD);
  expect(app.read('dist/index.html')).not.toContain('script');
  await expectLogs((await servedFrom(app, 'dist')).replace('index.html', 'inline/index.html'), ['2+3']);
});
