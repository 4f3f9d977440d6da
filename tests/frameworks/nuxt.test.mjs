import { expect, it } from 'vitest';
import { sectionOf } from '../support/doc-sections.mjs';
import { expectThreeWays, placesIn } from '../support/three-ways.mjs';
import { application } from './application.mjs';
import { modulesIn, PAGE_PLACES, START_THE_REST } from './page-app.mjs';
import { placesAt, textAt } from './pages.mjs';

const app = await application('nuxt', 'node24');

const sourcesWith = (head) => ({
  ...modulesIn('app', head),
  'app/app.vue': `<script setup>
      ${head}import { early } from './early.js';
      const rendered = useState(() => 'rendered: ' + early);
      onMounted(() => { console.log('page: ' + early); ${START_THE_REST} });
    </script>
    <template><p>{{ rendered }}</p></template>
    <style>p { color: red }</style>`,
  'server/api/early.js': `${head}import { early } from '../../app/early.js'; export default () => 'api: ' + early;`,
});

async function serve(files) {
  await app.build(files, 'npx --no nuxt build');
  return app.serve('.output/server/index.mjs');
}

it('pages and API routes have the helpers', () =>
  expectThreeWays(['api', 'rendered', ...PAGE_PLACES], async ({ head, configure }) => {
    const origin = await serve({ ...sourcesWith(head), ...configure(sectionOf('docs/frameworks.md', 'Nuxt').files) });
    const served = (await textAt(`${origin}/api/early`)) + (await textAt(origin));
    return { ...placesIn(served), ...(await placesAt(origin, PAGE_PLACES)) };
  }));

it("with only the Vite plugin, the polyfill of a page survives Nitro's bundling", async () => {
  const config = "import plugin from 'iterator-exact/vite'; export default { vite: { plugins: [plugin()] } };";
  expect(await textAt(await serve({ ...sourcesWith(''), 'nuxt.config.mjs': config }))).toContain('rendered: 2+3');
});
