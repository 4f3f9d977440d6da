import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { open } from '../../support/browser.mjs';
import { FOLDER, miniSuite, testFile } from '../../support/mini-suite.mjs';
import { cli, folderWith } from '../../support/project.mjs';
import { listen } from '../../support/server.mjs';
import { withWebKit } from '../../support/webkit.mjs';

function reportOf(args, cwd) {
  cli(['test', '--output', 'report.html', ...args], { cwd });
  return pathToFileURL(join(cwd, 'report.html')).href;
}
const SOON = { timeout: 30_000 };
const visible = (page, selector) => page.locator(`${selector}:visible`).allTextContents();
const focused = (page) => page.evaluate('document.activeElement.title || document.activeElement.textContent');

describe('the report of four engines', () => {
  const engines = ['node20', 'node22', 'node26', 'js102'].flatMap((name) => ['--engine', name]);
  const filters = ['/name.js', 'take/limit-too-large', 'drop/limit-too-large', 'take/next-null'].flatMap((text) => [
    '--filter',
    text,
  ]);
  const url = reportOf([...filters, ...engines], folderWith());

  it('has the whole grid on the first screen of a laptop, then the causes, then the cases', async () => {
    const { page, requests } = await open(url);
    await page.setViewportSize({ width: 1280, height: 760 });
    const { y, height } = await page.locator('#grid').boundingBox();
    expect([await page.locator('#grid tbody tr').count(), y + height < 760]).toEqual([21, true]);
    expect(await page.locator('#grid tr', { hasText: /^take/ }).locator('td').allTextContents()).toEqual([
      '✕ missing',
      '▲ 1/3',
      '▲ 2/3',
      '✕ missing',
    ]);
    expect(await visible(page, 'h2')).toEqual(['Causes', 'Cases']);
    expect(requests).toEqual(['report.html']);
  });

  it('says when it was run', async () => {
    const { page } = await open(url);
    expect(await page.textContent('#set-up')).toMatch(
      /^\d+ cases on 4 engines\. Run on 20\d\d-\d\d-\d\d \d\d:\d\d UTC\.$/,
    );
  });

  it('leads from a cell to its causes where scripts are forbidden', async () => {
    const html = readFileSync(new URL(url));
    const headers = { 'content-type': 'text/html', 'content-security-policy': "script-src 'none'" };
    const { page } = await open(await listen((_, response) => response.writeHead(200, headers).end(html)));
    await page.click('[title^="take on node 26"]');
    expect(await visible(page, '.cell b')).toEqual(['a limit above 2^53 - 1 is accepted']);
    expect(await page.locator('button:visible, input:visible').count()).toBe(0);
  });

  it('gives each cell its own counts, cases, examples, links and commands', async () => {
    const { page } = await open(url);
    const cells = await page.evaluate(`[...document.querySelectorAll('#grid a')].map((link) => {
      link.click();
      const seen = (selector) => [...document.querySelectorAll(selector)].filter((each) => each.offsetParent);
      const texts = (selector) => seen(selector).map((each) => each.textContent);
      return {
        title: link.title,
        totals: texts('.cell > p'),
        cases: texts('#cases a'),
        verdicts: texts('#cases td'),
        tallies: texts('.cause summary small'),
        commands: texts('.command code'),
        links: seen('.cause a').map((each) => each.hash),
      };
    })`);
    expect(cells).toHaveLength(84);
    for (const { title, totals, cases, verdicts, tallies, commands, links } of cells) {
      const [, feature, counts, passed, failed] = /^(\w+) .*; ((\d+) passed, (\d+) failed.*)/.exec(title);
      const own = expect.stringContaining(`test/${feature}/`);
      expect(totals, title).toEqual([counts]);
      expect(cases, title).toEqual(Array(+passed + +failed).fill(own));
      expect(verdicts.sort(), title).toEqual([...Array(+failed).fill('fail'), ...Array(+passed).fill('pass')]);
      expect(
        tallies.reduce((sum, tally) => sum + parseInt(tally), 0),
        title,
      ).toBe(+failed);
      expect(commands, title).toEqual(tallies.map(() => own));
      expect(links, title).toEqual(tallies.map(() => expect.stringMatching(new RegExp(feature, 'i'))));
    }
  });

  it("shows no other engine's errors in a cell in which all pass, and has a way back", async () => {
    const { page } = await open(url);
    await page.click('[title^="map on node 26"]');
    expect([await visible(page, '#cases a'), await visible(page, 'code')]).toEqual([['test/map/name.js'], []]);
    await page.click('text=Show everything >> visible=true');
    expect(await visible(page, 'h3')).toHaveLength(4);
  });

  it('keeps to the chosen cell when only failures are asked for', async () => {
    const { page } = await open(url);
    await page.click('[title^="take on node 26"]');
    await page.check('#failures');
    expect(await visible(page, '#cases a')).toEqual(['test/take/limit-too-large.js']);
    expect(await page.textContent('#shown')).toBe('1 of 3 cases');
  });

  it('finds a case by several words, in any order', async () => {
    const { page } = await open(url);
    await page.fill('#filter', ' LIMIT  take ');
    expect(await visible(page, '#cases a')).toEqual(['test/take/limit-too-large.js']);
  });

  it('opens at the cases if the address has only a filter', async () => {
    const { page } = await open(`${url}#filter=take%20limit`);
    expect([await focused(page), await visible(page, '#cases a')]).toEqual(['Cases', ['test/take/limit-too-large.js']]);
  });

  it.each(['#take@nonesuch', '#%E0%A4%A&filter', '#filter', '#"><img>'])('shows everything at %s', async (hash) => {
    const { page } = await open(url + hash);
    expect(await visible(page, 'h2')).toEqual(['Causes', 'Cases']);
    expect(await page.textContent('#shown')).toMatch(/^(\d+) of \1 cases$/);
  });

  it('leads by keyboard from a cell to its causes and cases, and back', async () => {
    const { page } = await open(url);
    const press = async (keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press([...Array(3).fill('Tab'), ...Array(7).fill('ArrowDown'), 'ArrowRight']);
    const cell = await focused(page);
    expect(cell).toMatch(/^take on node 22\S+: some fail; 1 passed, 2 failed/);

    await press(['Enter']);
    expect(await focused(page)).toMatch(/^take on node 22\S+$/);
    expect(await visible(page, '.cause[open] b')).toEqual([
      'a limit above 2^53 - 1 is accepted',
      'a source whose next is null is not an error',
    ]);

    await press(['Tab', 'Enter']);
    await expect.poll(() => focused(page), SOON).toBe(cell);
    await expect.poll(() => visible(page, 'h3'), SOON).toHaveLength(4);
    expect(await page.textContent('#shown')).toMatch(/^(\d+) of \1 cases$/);
  });

  it("leads from a cell to its causes in WebKit's narrowest window, and does not overflow", () =>
    withWebKit(async ({ goto, evaluate, resize }) => {
      await resize(390, 800);
      await goto(url);
      await evaluate(`document.querySelector('[title^="take on node 26"]').click()`);
      await expect.poll(() => evaluate('document.activeElement.textContent'), SOON).toMatch(/^take on node 26/);
      expect(await evaluate('[innerWidth < 500, document.documentElement.scrollWidth <= innerWidth]')).toEqual([
        true,
        true,
      ]);
    }));

  it('can be read on a phone', async () => {
    const { page } = await open(url);
    await page.evaluate("document.querySelectorAll('details').forEach((details) => (details.open = true))");
    const widths = await page
      .locator('#cases tbody th, code:visible')
      .evaluateAll((all) => all.map((each) => each.offsetWidth));
    expect(Math.min(...widths)).toBeGreaterThan(300);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  });

  it.each(['light', 'dark'])('has cells whose contrast is at least 4.5, when %s', async (colorScheme) => {
    const { page } = await open(url);
    await page.emulateMedia({ colorScheme });
    const pairs = await page.evaluate(
      "[...document.querySelectorAll('body, #grid td')].map((each) => getComputedStyle(each)).map((style) => [style.color, style.backgroundColor])",
    );
    const luminance = (colour) =>
      colour
        .match(/\d+/g)
        .reduce(
          (sum, part, index) => sum + [0.2126, 0.7152, 0.0722][index] * ((part / 255 + 0.055) / 1.055) ** 2.4,
          0.05,
        );
    const ratios = pairs.map(([ink, paper]) => luminance(ink) / luminance(paper));
    expect(Math.min(...ratios.map((ratio) => (colorScheme === 'dark' ? ratio : 1 / ratio)))).toBeGreaterThan(4.5);
  });
});

describe('the grid of stored reports', () => {
  const cwd = folderWith();
  const filters = ['--filter', 'zipKeyed/', '--filter', 'take/name.js'];
  const [engine] = JSON.parse(cli(['test', '--json', '--without-natives', ...filters]).stdout).engines;
  function gridOf(engines) {
    writeFileSync(join(cwd, 'stored.json'), JSON.stringify({ formatVersion: 1, engines }));
    cli(['report', 'stored.json', '--output', 'report.html'], { cwd });
    return open(pathToFileURL(join(cwd, 'report.html')).href);
  }

  it.each([3, 5, 6, 9])('has all of %d columns on a screen of 380 px, or of any other width', async (length) => {
    const results = engine.results.map((result, index) => ({ ...result, status: index === 1 ? 'skip' : 'pass' }));
    results.push({
      file: 'test/async/flatMap/inner-error.js',
      status: 'fail',
      message: '',
      lacks: ['AsyncIterator.flatMap'],
    });
    const { page } = await gridOf(
      Array.from({ length }, (_, index) => ({
        ...engine,
        results,
        name: 'spidermonkey',
        version: `15${index}.0.8078.159`,
      })),
    );
    for (const width of [380, 440, 600, 740, 1030]) {
      await page.setViewportSize({ width, height: 800 });
      const { x, width: own } = await page.locator('#grid td').last().boundingBox();
      expect(x + own, `at ${width} px`).toBeLessThan(width - 8);
    }
  });

  it('tells a case that was not run from one that was, and steps over such a cell', async () => {
    const { page } = await gridOf([
      { ...engine, name: 'a' },
      { ...engine, name: 'b', results: engine.results.slice(-1) },
      { ...engine, name: 'c' },
    ]);
    expect(await visible(page, '#grid td:nth-child(3)')).toEqual(['✕ missing†', '○ not run']);
    await page.focus('[title^="take on a"]');
    await page.keyboard.press('ArrowRight');
    expect(await focused(page)).toMatch(/^take on c/);
    await page.click('[title^="zipKeyed on b"]');
    expect(await page.textContent('#shown')).toBe('1 of 1 case');
  });
});

it('a cell says what a list expects and what was skipped, and leads to that', async () => {
  const cwd = miniSuite(
    { known: 'throw 1;', mended: '', skipped: testFile('', 'flags: [module]') },
    { 'list.txt': `${FOLDER}/{known,mended}.js` },
  );
  const { page } = await open(reportOf(['--suite', '.', '--expected-failures', 'list.txt'], cwd));
  expect(await visible(page, '#grid td')).toEqual(['▲ 1/2*!°']);
  expect(await visible(page, '#legend li')).toHaveLength(4);
  await page.click('#grid a');
  expect(await visible(page, '.cause[open] summary small')).toEqual([
    '1 passed: map',
    '1 failed as expected: map. A case.',
    '1 skipped: map',
  ]);
});

it('the cases can be filtered', async () => {
  const { page } = await open(reportOf(['--suite', '.'], miniSuite({ bad: 'throw 1;', good: '', other: '' })));
  await page.fill('#filter', 'GOOD');
  expect(await visible(page, '#cases a')).toEqual([`${FOLDER}/good.js`]);
  await page.fill('#filter', '');
  await page.check('#failures');
  expect(await visible(page, '#cases a')).toEqual([`${FOLDER}/bad.js`]);
});

it.each([
  ['report', ['test', '--label', '"><img src=x>']],
  ['page', ['page']],
])("in the %s, a case's text stays text, wherever it is shown", async (_, args) => {
  const hostile = `"'></code><img src=x onerror=alert(1)><!--<script>`;
  const source = `print(${JSON.stringify(hostile)}); throw new Error(${JSON.stringify(hostile)}); // </script>`;
  const cwd = miniSuite(
    {},
    {
      [`test/built-ins/"><img src=x>/a${'long'.repeat(30)}/"><img src=x>.js`]: `/*---\ndescription: >\n  ${hostile}\n---*/\n${source}`,
    },
  );
  cli([...args, '--suite', 'test/built-ins', '--output', 'out.html'], { cwd });
  const { page, requests } = await open(pathToFileURL(join(cwd, 'out.html')).href);
  await page.click('#grid a');
  expect(await page.textContent('.chosen h2')).toContain('built-ins/"><img src=x>');
  expect(await page.textContent('#cases tbody small')).toBe(hostile);
  expect((await page.textContent('.cause code')).split('\n')).toEqual([
    `Error: ${hostile}`,
    expect.stringContaining('<img'),
    `printed: ${hostile}`,
  ]);
  expect([await page.locator('img').count(), requests]).toEqual([0, ['out.html']]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  expect((await page.locator('#grid tbody th').boundingBox()).width).toBeLessThan(200);
});
