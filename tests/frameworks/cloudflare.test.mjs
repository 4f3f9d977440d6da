import { it } from 'vitest';
import { sectionOf } from '../support/doc-sections.mjs';
import { STRIP } from '../support/strip.mjs';
import { EARLY_OR_NONE, expectThreeWays, placesIn } from '../support/three-ways.mjs';
import { application } from './application.mjs';
import { textAt } from './pages.mjs';

const app = await application('cloudflare', 'node24');

const sourcesWith = (head) => ({
  'wrangler.json': JSON.stringify({ name: 'app', main: 'src/index.js', compatibility_date: '2026-01-01' }),
  'src/early.js': EARLY_OR_NONE,
  'src/index.js': `${head}import { WorkerEntrypoint } from 'cloudflare:workers'; import { early } from './early.js';
    export default class extends WorkerEntrypoint { fetch() { return new Response('worker: ' + early); } }`,
});

it('a worker has the helpers in workerd', () =>
  expectThreeWays(['worker'], async ({ head, configure }) => {
    const recipe = configure(sectionOf('docs/frameworks.md', 'Cloudflare Workers').files);
    await app.build({ ...sourcesWith(head), ...recipe }, 'npx --no vite build');
    // workerd has helpers of its own, which must be gone before the built worker loads.
    app.write({
      'dist/app/strip.js': STRIP,
      'dist/app/stripped.js': "import './strip.js'; export { default } from './index.js';",
      'dist/app/wrangler.json': JSON.stringify({
        ...JSON.parse(app.read('dist/app/wrangler.json')),
        main: 'stripped.js',
      }),
      'preview.mjs': `import 'iterator-exact/auto'; import { preview } from 'vite';
        await preview({ preview: { host: process.env.HOST, port: +process.env.PORT } });`,
    });
    return placesIn(await textAt(await app.serve('preview.mjs')));
  }));
