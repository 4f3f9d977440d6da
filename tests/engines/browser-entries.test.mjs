import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { open } from '../support/browser.mjs';
import { esbuild } from '../support/bundlers.mjs';
import { installed, STRIP } from '../support/project.mjs';
import { listen } from '../support/server.mjs';

/** Serves the package under a strict CSP, with a page that runs `main`. */
function serve(files) {
  return listen(({ url }, response) => {
    response.setHeader('content-security-policy', "default-src 'self'");
    response.setHeader('content-type', url === '/' ? 'text/html' : 'text/javascript');
    if (url === '/')
      response.end('<!doctype html><script src="/first.js"></script><script type="module" src="/main.js"></script>');
    else response.end(files[url] ?? (/^\/dist\/[\w/]+\.mjs$/.test(url) ? readFileSync(join(installed, url)) : ''));
  });
}

it.each([
  ['pass', '', [], false],
  ['fail', STRIP, ['Iterator', 'map', 'toArray'], true],
])('when the probes %s, load() fetches what it must and no more', async (_, first, changed, fetches) => {
  const main = `import { load } from '/dist/esm/loader.mjs';
    load(['map', 'toArray']).then((changed) => (document.title = JSON.stringify([changed, [1].values().map(String).toArray()])));`;
  const { page, requests } = await open(await serve({ '/first.js': first, '/main.js': main }));
  await expect.poll(() => page.title(), { timeout: 30_000 }).toBe(JSON.stringify([changed, ['1']]));
  expect(requests.some((name) => /algorithms|install/.test(name))).toBe(fetches);
});

it('the script works in a web worker', async () => {
  const url = await serve({
    '/script.js': readFileSync(join(installed, 'script.js')),
    '/worker.js': `${STRIP} importScripts('/script.js'); postMessage([1, 2].values().join('+'));`,
    '/main.js': "new Worker('/worker.js').onmessage = ({ data }) => (document.title = data);",
  });
  const { page } = await open(url);
  await expect.poll(() => page.title(), { timeout: 30_000 }).toBe('1+2');
});

it.each(['auto', 'missing'])(
  'behind stand-ins, %s finds the real global and does not trouble a strict CSP',
  async (entry) => {
    const url = await serve({
      '/first.js': `${STRIP} var violations = 0; addEventListener('securitypolicyviolation', () => violations++);
      (function (globalThis, window, self, global) { ${esbuild(`import 'iterator-exact/${entry}';`)} })({}, undefined, undefined, {});`,
      // Violations are reported in order, so this one comes after any of ours.
      '/main.js': `addEventListener('securitypolicyviolation', ({ sourceFile }) => {
        if (sourceFile.endsWith('main.js')) document.title = Iterator.from([violations]).join();
      });
      try { eval('0'); } catch {}`,
    });
    const { page } = await open(url);
    await expect.poll(() => page.title(), { timeout: 30_000 }).toBe('1');
  },
);
