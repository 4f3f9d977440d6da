import { expect, it } from 'vitest';
import { sectionOf } from '../support/doc-sections.mjs';
import { expectThreeWays, placesIn } from '../support/three-ways.mjs';
import { application } from './application.mjs';
import { modulesIn, PAGE_PLACES, START_THE_REST } from './page-app.mjs';
import { placesAt, textAt } from './pages.mjs';

const app = await application('react-router', 'node24');

const sourcesWith = (head) => ({
  ...modulesIn('app', head),
  'app/routes.js': "export default [{ index: true, file: 'home.jsx' }];",
  'app/root.jsx': `${head}import { Outlet, Scripts } from 'react-router';
    export default () => <html><head /><body><Outlet /><Scripts /></body></html>;`,
  'app/home.jsx': `import { useEffect } from 'react'; import { early } from './early.js';
    export const loader = () => 'server: ' + early;
    export default function Home({ loaderData }) {
      useEffect(() => { console.log('page: ' + early); ${START_THE_REST} }, []);
      return <p>{loaderData}</p>;
    }`,
});

it('the server and the page have the helpers, and the page preloads the polyfill', async () => {
  let html;
  await expectThreeWays(['server', ...PAGE_PLACES], async ({ head, configure }) => {
    const recipe = configure(sectionOf('docs/frameworks.md', 'React Router').files);
    await app.build({ ...sourcesWith(head), ...recipe }, 'npx --no react-router build');
    const origin = await app.serve('node_modules/.bin/react-router-serve', 'build/server/index.js');
    html = await textAt(origin);
    return { ...placesIn(html), ...(await placesAt(origin, PAGE_PLACES)) };
  });
  expect(html).toMatch(/<link rel="modulepreload" href="\/assets\/iterator-exact-/);
});
