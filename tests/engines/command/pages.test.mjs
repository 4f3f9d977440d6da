// What the command writes for a browser to open.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { open } from '../../support/browser.mjs';
import { interpretingSuite, rightVerdicts } from '../../support/interpreting.mjs';
import { miniSuite } from '../../support/mini-suite.mjs';
import { cli, folderWith } from '../../support/project.mjs';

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

async function finishedPage(args, cwd) {
  cli(['page', ...args], { cwd });
  const { page } = await open(pathToFileURL(join(cwd, 'iterator-exact.html')).href);
  await expect.poll(() => page.textContent('#summary'), { timeout: 120_000 }).toMatch(/^Finished/);
  return page;
}

it("the page judges by test262's rules, and gives up on an async case in time", async () => {
  const page = await finishedPage(['--suite', '.', '--timeout', '2'], interpretingSuite());
  const notPassing = Object.entries(rightVerdicts(['$262.agent', '$262.gc'])).filter(
    ([, verdict]) => verdict !== 'pass',
  );
  const shown = (await page.locator('#features a').allTextContents()).map((file) => /(\w+)\.js$/.exec(file)[1]);
  expect(shown).toEqual(notPassing.map(([name]) => name).sort());
});

it('the page loads a package by name in place of the natives, and says so', async () => {
  const suite = miniSuite({
    a: 'assert.same(typeof Iterator.from, "function"); assert.same(Iterator.prototype.map, undefined);',
  });
  const args = ['--suite', suite, '--without-natives', '--prelude', 'iterator-exact/auto/from'];
  const page = await finishedPage(args, folderWith({}, ['esbuild']));
  expect(await page.textContent('#summary')).toBe('Finished: 1 passed, 0 failed, 0 skipped');
  expect(await page.textContent('#set-up')).toContain('without its natives, after iterator-exact/auto/from');
});

it('the page names what a prelude left native, and shows the failing line', async () => {
  const page = await finishedPage(
    ['--suite', '.', '--prelude', 'p.js'],
    miniSuite({ a: 'assert.same(1, 2);' }, { 'p.js': '' }),
  );
  expect(await page.innerText('#kept')).toMatch(/left these as this browser has them .*: map$/);
  expect(await page.locator('code').allTextContents()).toEqual([
    'Test262Error: expected 2, but got 1',
    'line 6: assert.same(1, 2);',
  ]);
});

it('the HTML report of four engines can be read on a phone', async () => {
  const cwd = folderWith();
  const engines = ['node22', 'node26', 'jsc', 'js102'].flatMap((name) => ['--engine', name]);
  cli(['test', '--filter', 'take/limit', '--output', 'report.html', ...engines], { cwd });
  const { page } = await open(pathToFileURL(join(cwd, 'report.html')).href);
  await page.evaluate("document.querySelectorAll('details').forEach((details) => (details.open = true))");
  const widths = await page
    .locator('#cases td:first-child, code')
    .evaluateAll((all) => all.map((each) => each.offsetWidth));
  expect(Math.min(...widths)).toBeGreaterThan(300);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
});

it("a repro script runs in a browser's console, more than once", async () => {
  const { page } = await open('about:blank');
  const said = [];
  page.on('console', (message) => said.push(message.text().split('\n')[0]));
  const paste = (...args) => page.evaluate(cli(['repro', 'map/error-realm', ...args]).stdout);
  await expect(paste('--without-natives')).rejects.toThrow('the case failed');
  await paste('--without-natives', '--polyfill');
  await expect.poll(() => said).toEqual(['FAIL test/map/error-realm.js', 'PASS test/map/error-realm.js']);
});
