import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { miniSuite, verdicts } from '../support/mini-suite.mjs';
import { cli, folderWith, installed, runSuite, STRIP } from '../support/project.mjs';

const browser = await chromium.launch({
  executablePath: execSync('command -v chromium', { encoding: 'utf8' }).trim(),
  args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
});
afterAll(() => browser.close());

async function open(url) {
  const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
  const requests = [];
  page.on('request', (request) => requests.push(basename(request.url())));
  await page.goto(url);
  return { page, requests };
}

/** Serves the package under a strict CSP, with a page that runs `main`. */
async function serve(files) {
  const server = createServer(({ url }, response) => {
    response.setHeader('content-security-policy', "default-src 'self'");
    response.setHeader('content-type', url === '/' ? 'text/html' : 'text/javascript');
    if (url === '/')
      response.end('<!doctype html><script src="/first.js"></script><script type="module" src="/main.js"></script>');
    else response.end(files[url] ?? (/^\/dist\/[\w/]+\.mjs$/.test(url) ? readFileSync(join(installed, url)) : ''));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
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

it('U3: the script works in a web worker', async () => {
  const url = await serve({
    '/script.js': readFileSync(join(installed, 'script.js')),
    '/worker.js': `${STRIP} importScripts('/script.js'); postMessage([1, 2].values().join('+'));`,
    '/main.js': "new Worker('/worker.js').onmessage = ({ data }) => (document.title = data);",
  });
  const { page } = await open(url);
  await expect.poll(() => page.title(), { timeout: 30_000 }).toBe('1+2');
});

it('the page runs from a file on a narrow screen, and has a switch for the polyfill', async () => {
  const cwd = miniSuite({
    ours: 'assert.same(/native code/.test(Iterator.prototype.windows || "native code"), false, "<b>");',
    plain: '',
  });
  cli(['page', '--suite', '.'], { cwd });
  const { page, requests } = await open(pathToFileURL(join(cwd, 'iterator-exact.html')).href);
  const summary = () => page.textContent('#summary');
  await expect.poll(summary, { timeout: 30_000 }).toBe('Finished: 1 passed, 1 failed, 0 skipped');
  expect(await page.textContent('code')).toContain('<b>: expected false');
  await page.check('#polyfill');
  await expect.poll(summary, { timeout: 30_000 }).toBe('Finished: 2 passed, 0 failed, 0 skipped');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  expect(requests).toEqual(['iterator-exact.html']);
});

it('the page passes our own cases with the polyfill on', async () => {
  const cwd = folderWith();
  cli(['page', '--feature', 'from'], { cwd });
  const { page } = await open(pathToFileURL(join(cwd, 'iterator-exact.html')).href + '#polyfill');
  await expect
    .poll(() => page.textContent('#summary'), { timeout: 120_000 })
    .toMatch(/^Finished: \d\d passed, 0 failed, 0 skipped$/);
});

it('the HTML report filters, and the JUnit report is XML that keeps a message as text', async () => {
  const cwd = miniSuite({ bad: 'throw new Error("<img src=x> & \\u0001")', good: '', other: '' });
  cli(['test', '--suite', '.', '--reporter', 'html', '--output', 'report.html'], { cwd });
  const { page, requests } = await open(pathToFileURL(join(cwd, 'report.html')).href);
  await page.fill('#filter', 'good');
  expect(await page.locator('#cases tbody tr:visible').allTextContents()).toEqual([expect.stringContaining('good.js')]);
  await page.fill('#filter', '');
  await page.check('#failures');
  expect(await page.locator('#cases tbody tr:visible').allTextContents()).toEqual([
    expect.stringContaining('<img src=x>'),
  ]);
  expect(requests).toEqual(['report.html']);

  const xml = cli(['test', '--suite', '.', '--reporter', 'junit'], { cwd }).stdout;
  const read = `new DOMParser().parseFromString(${JSON.stringify(xml)}, 'text/xml').querySelector('failure').getAttribute('message')`;
  expect(await page.evaluate(read)).toBe('Error: <img src=x> & \\u0001');
});

it.each(['chromium', 'hermes', 'quickjs', 'jsc'])('an endless loop fails one case alone on %s', (engine) => {
  const cwd = miniSuite({ a: '', hang: '/*---\nflags: [noStrict]\n---*/\nfor (;;);', z: '' });
  expect(verdicts(runSuite(['--suite', '.', '--engine', engine, '--timeout', '4'], { cwd }))).toEqual({
    a: 'pass',
    hang: 'fail: timed out after 4 s',
    z: 'pass',
  });
});
