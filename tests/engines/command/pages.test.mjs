// The page that runs the suite in a browser.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { open } from '../../support/browser.mjs';
import { interpretingSuite, rightVerdicts } from '../../support/interpreting.mjs';
import { miniSuite, testFile } from '../../support/mini-suite.mjs';
import { cli, folderWith, installed, run } from '../../support/project.mjs';

it('the page runs from a file on a narrow screen, and has a switch for the polyfill', async () => {
  const cwd = miniSuite({
    ours: 'assert.same(/native code/.test(Iterator.prototype.windows || "native code"), false, "<b>");',
    plain: '',
  });
  cli(['page', '--suite', '.'], { cwd });
  const { page, requests } = await open(pathToFileURL(join(cwd, 'iterator-exact.html')).href);
  const bare = 'Finished Without the polyfill: 1 passed, 1 failed, 0 skipped ';
  const summary = () => page.textContent('#summary');
  await expect.poll(summary, { timeout: 30_000 }).toBe(bare);
  expect(await page.textContent('code')).toContain('<b>: expected false');
  await page.check('#polyfill');
  await expect.poll(summary, { timeout: 30_000 }).toBe(`${bare}With the polyfill: 2 passed, 0 failed, 0 skipped `);
  expect(await page.locator('#grid td').allTextContents()).toEqual(['▲ 1/2', '✓ 2/2']);
  await page.uncheck('#polyfill');
  expect(await summary()).toBe(bare);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  expect(requests).toEqual(['iterator-exact.html']);
});

it("the page's first column can be read while the second runs, and stays as the reader left it", async () => {
  const waits = '(function wait() { typeof Iterator === "undefined" || top.go ? $DONE() : setTimeout(wait, 20); })();';
  const cwd = miniSuite(
    { bad: 'throw 1;', waits: testFile(waits, 'flags: [async]') },
    { 'harness/doneprintHandle.js': readFileSync('spec-tests/harness/doneprintHandle.js') },
  );
  cli(['page', '--suite', '.', '--without-natives', '--polyfill', '--timeout', '200'], { cwd });
  const { page } = await open(pathToFileURL(join(cwd, 'iterator-exact.html')).href);
  await page.click('#causes summary');
  await page.fill('#filter', 'ba');
  await page.evaluate('window.go = true');
  await page.waitForSelector('#download:enabled');
  await page.keyboard.type('d');
  expect([await page.inputValue('#filter'), await page.locator('#causes [open]').count()]).toEqual(['bad', 1]);
});

it('the page copies its summary where there is no clipboard API, as over plain HTTP', async () => {
  const page = await finishedPage(['--suite', '.'], miniSuite({ a: '' }));
  await page.evaluate('delete Navigator.prototype.clipboard');
  await page.click('#copy');
  await page.focus('#filter');
  await page.keyboard.press('Control+v');
  expect(await page.inputValue('#filter')).toMatch(/^Iterator conformance.*: 1 passed, 0 failed, 0 skipped$/);
});

it('the page passes our own cases with the polyfill on', async () => {
  const cwd = folderWith();
  cli(['page', '--feature', 'from'], { cwd });
  const { page } = await open(pathToFileURL(join(cwd, 'iterator-exact.html')).href + '#polyfill');
  await expect
    .poll(() => page.textContent('#summary'), { timeout: 120_000 })
    .toMatch(/^Finished .*With the polyfill: \d\d passed, 0 failed, 0 skipped/);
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
  const shown = (await page.locator('#cases tr:has(.fail, .skip) a').allTextContents()).map(
    (file) => /(\w+)\.js$/.exec(file)[1],
  );
  expect(shown).toEqual(notPassing.map(([name]) => name).sort());
});

it('the page loads a package by name in place of the natives, and says so', async () => {
  const suite = miniSuite({
    a: 'assert.same(typeof Iterator.from, "function"); assert.same(Iterator.prototype.map, undefined);',
  });
  const args = ['--suite', suite, '--without-natives', '--prelude', 'iterator-exact/auto/from'];
  const page = await finishedPage(args, folderWith({}, ['esbuild']));
  expect(await page.textContent('#summary')).toContain(': 1 passed, 0 failed, 0 skipped');
  expect(await page.textContent('#set-up')).toContain('without its natives, after iterator-exact/auto/from');
});

it('the page names what a prelude left native, and shows the failing line', async () => {
  const page = await finishedPage(
    ['--suite', '.', '--prelude', 'p.js'],
    miniSuite({ a: 'assert.same(1, 2);' }, { 'p.js': '' }),
  );
  expect(await page.innerText('#kept')).toMatch(/left these as this browser has them .*: map$/);
  expect(await page.textContent('#cases code')).toBe('Test262Error: expected 2, but got 1\nline 6: assert.same(1, 2);');
});

it("the page finds the report's causes, with no built-in later than ES2015 and no syntax that Node 6 lacks", async () => {
  const cwd = folderWith({
    'p.js': 'delete Iterator.prototype.some; Iterator.prototype.map = Iterator.prototype.find = Object;',
  });
  const args = [
    '--prelude',
    'p.js',
    ...['some', 'map', 'find', 'take'].flatMap((name) => ['--filter', `test/${name}/name.js`]),
  ];
  cli(['page', ...args], { cwd });
  cli(['test', '--engine', 'node26', '--output', 'report.html', ...args], { cwd });
  const { page } = await open(pathToFileURL(join(cwd, 'report.html')).href);
  const shown = () => page.locator('#grid td, .cause summary, .command code').allTextContents();
  const inReport = await shown();
  expect(inReport).toEqual(expect.arrayContaining(['✕ missing', '▼ 0/1', '✓ 1/1']));

  const later =
    'Array.prototype.includes Array.prototype.flat Array.prototype.flatMap Array.prototype.at Array.prototype.findLast Object.entries Object.values Object.fromEntries String.prototype.replaceAll String.prototype.trimEnd String.prototype.matchAll String.prototype.padStart'.split(
      ' ',
    );
  // Playwright needs them back, once the page has finished.
  await page.addInitScript(`if (window === top) {
    const saved = [${later}];
    ${later.map((name) => `delete ${name};`).join('')}
    new MutationObserver(() => document.getElementById('cases') && ([${later}] = saved, console.log('finished')))
      .observe(document, { childList: true, subtree: true });
  }`);
  const outcome = new Promise((resolve, reject) => page.once('console', resolve).once('pageerror', reject));
  await Promise.all([outcome, page.goto(pathToFileURL(join(cwd, 'iterator-exact.html')).href)]);
  expect(await shown()).toEqual(inReport);
  expect(run('node6', ['--check', join(installed, 'dist/cli/guest/page.js')])).toMatchObject({ status: 0 });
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
