// What a reader does with the report and the page, in each of the three browser engines.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { FOLDER, miniSuite, testFile } from '../../support/mini-suite.mjs';
import { cli, folderWith } from '../../support/project.mjs';
import { BROWSERS, readerIn } from '../../support/readers.mjs';

const soon = (read) => expect.poll(read, { timeout: 60_000 });

const reportFolder = folderWith();
const filters = ['/name.js', '/limit-too-large', '/next-null'].flatMap((text) => ['--filter', text]);
cli(['test', ...filters, '--engine', 'node20', '--engine', 'node22', '--output', 'r.html'], { cwd: reportFolder });
const REPORT = pathToFileURL(join(reportFolder, 'r.html')).href;

const stored = JSON.parse(cli(['test', '--json', '--feature', 'take', '--filter', 'name.js']).stdout);
stored.engines = [...'abcde'].map((letter) => ({
  ...stored.engines[0],
  name: `engine-${letter}`,
  version: '156.0.8078.159',
}));
const wideFolder = folderWith({ 'five.json': JSON.stringify(stored) });
const FIVE_COLUMNS = cli(['report', 'five.json', '--reporter', 'html'], { cwd: wideFolder }).stdout;

// Each run stops at the second case, until the test lets it go on.
const WAITS = '(function wait() { top.document.body.id === "go" ? $DONE() : setTimeout(wait, 20); })();';
const pageFolder = miniSuite(
  { a: '', b: testFile(WAITS, 'flags: [async]'), c: 'assert.same(typeof Iterator, "function");' },
  { 'harness/doneprintHandle.js': readFileSync('spec-tests/harness/doneprintHandle.js') },
);
const PAGE_OPTIONS = ['--suite', '.', '--without-natives', '--timeout', '200'];
cli(['page', ...PAGE_OPTIONS], { cwd: pageFolder });
cli(['page', ...PAGE_OPTIONS, '--polyfill', '--output', 'on.html'], { cwd: pageFolder });
const [PAGE, PAGE_WITH_SWITCH_ON] = ['iterator-exact.html', 'on.html'].map(
  (name) => pathToFileURL(join(pageFolder, name)).href,
);

describe.each(BROWSERS)('in %s', (name) => {
  const reader = readerIn(name);
  const openAnew = async (url) => {
    await reader.goto('about:blank');
    await reader.goto(url);
  };
  const seen = (selector) =>
    reader.evaluate(
      `[...document.querySelectorAll('${selector}')].filter((each) => each.offsetParent).map((each) => each.textContent.trim())`,
    );
  /** The element with the focus, if the reader can see it. */
  const focused = () =>
    reader.evaluate(`((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return top > -1 && bottom < innerHeight + 1 ? element.title || element.textContent : 'off screen';
    })(document.activeElement)`);
  const isChecked = (id) => reader.evaluate(`document.getElementById('${id}').checked`);
  async function pasted() {
    await reader.evaluate("document.body.appendChild(document.createElement('textarea')).focus()");
    await reader.press('Control+v');
    await soon(() => reader.evaluate('document.activeElement.value')).not.toBe('');
    return reader.evaluate('document.activeElement.value');
  }

  describe('the report', () => {
    const TAKE = '[title^="take on node 22"]';
    const view = async () => ({
      headings: await seen('h2'),
      cases: await seen('#cases a'),
      filter: await reader.evaluate("document.getElementById('filter').value"),
      failures: await isChecked('failures'),
    });

    it('shows the same view after a reload, at the same address, and after Back and Forward', async () => {
      await openAnew(REPORT);
      await reader.click(TAKE);
      await reader.click('#failures');
      await reader.click('#filter');
      for (const key of 'null &') await reader.press(key);
      expect((await view()).cases).toEqual([]);
      await reader.press('Control+a');
      for (const key of 'null take') await reader.press(key);
      const chosen = {
        headings: [expect.stringMatching(/^take on node 22/), 'Cases'],
        cases: ['test/take/next-null.js'],
        filter: 'null take',
        failures: true,
      };
      expect(await view()).toEqual(chosen);

      await reader.reload();
      await soon(view).toEqual(chosen);
      await reader.back();
      await soon(view).toMatchObject({ headings: ['Causes', 'Cases'], filter: '', failures: false });
      await reader.forward();
      await soon(view).toEqual(chosen);
      await openAnew(await reader.evaluate('location.href'));
      await soon(view).toEqual(chosen);
      await soon(focused).toMatch(/^take on node 22\S+$/);
    });

    it('puts the focus back on the cell after Back', async () => {
      await openAnew(REPORT);
      await reader.evaluate(`document.querySelector('[title^="filter on node 20"]').focus()`);
      for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await reader.press(key);
      await soon(focused).toMatch(/^take on node 22\S+$/);
      await reader.back();
      await soon(focused).toMatch(/^take on node 22\S+: some fail/);
      await reader.press('ArrowDown');
      expect(await focused()).toMatch(/^drop on node 22/);
    });

    it('fits five columns and their headings into 380 px', async () => {
      // No window can be made so narrow.
      await openAnew(REPORT);
      const overflows = await reader.evaluate(`((frame) => {
        frame.style.cssText = 'width: 380px; height: 2000px';
        const inner = document.body.appendChild(frame).contentDocument;
        inner.write(${JSON.stringify(FIVE_COLUMNS)});
        inner.close();
        return [...inner.querySelectorAll('#features .wide, #grid .engine')].map(
          (each) => each.scrollWidth > each.clientWidth + 1 || each.scrollHeight > each.clientHeight + 1,
        );
      })(document.createElement('iframe'))`);
      expect(overflows).toEqual(Array(6).fill(false));
    });

    it("copies a cell's command", async () => {
      await openAnew(REPORT);
      await reader.click(TAKE);
      await reader.click('.chosen button');
      expect(await pasted()).toBe('npx iterator-exact repro test/take/next-null.js');
    });
  });

  describe('the page', () => {
    const BARE = 'Without the polyfill: 2 passed, 1 failed, 0 skipped';
    const PATCHED = 'With the polyfill: 3 passed, 0 failed, 0 skipped';
    const headline = () => seen('#summary > *');
    const letGo = () => reader.evaluate("document.body.id = 'go'");

    it('shows progress and no score during a run, and finishes both columns if the switch goes on', async () => {
      await openAnew(PAGE);
      await soon(headline).toEqual(['Running', 'Without the polyfill: 1 of 3 run so far']);
      expect([await seen('.score'), await seen('#grid td'), await seen('button:enabled')]).toEqual([[], ['…'], []]);
      await reader.click('#polyfill');
      await letGo();
      await soon(headline).toEqual(['Finished', BARE, PATCHED]);
      expect([await seen('.score'), await seen('#grid td')]).toEqual([
        ['66% pass', '100% pass'],
        ['▲ 2/3', '✓ 3/3'],
      ]);
    });

    it('has the switch, both columns and the chosen cell again after a reload', async () => {
      await openAnew(PAGE);
      await letGo();
      await reader.click('#polyfill');
      await soon(headline).toEqual(['Finished', BARE, PATCHED]);
      await reader.click('#grid td:last-child a');
      await reader.reload();
      await letGo();
      await soon(headline).toEqual(['Finished', BARE, PATCHED]);
      expect([await isChecked('polyfill'), await focused()]).toEqual([true, 'map on this browser with the polyfill']);
      await reader.back();
      await soon(focused).toMatch(/^map on this browser with the polyfill: all pass/);
    });

    it('keeps the switch off after a reload, though the page was written with it on', async () => {
      await openAnew(PAGE_WITH_SWITCH_ON);
      await reader.click('#polyfill');
      await reader.reload();
      await letGo();
      await soon(headline).toEqual(['Finished', BARE]);
    });

    it('copies a summary, and downloads a report that the command reads', async () => {
      await openAnew(`${PAGE}#polyfill`);
      await letGo();
      await soon(headline).toEqual(['Finished', BARE, PATCHED]);
      await reader.click('#copy');
      expect((await pasted()).split('\n')).toEqual([
        expect.stringMatching(/^Iterator conformance, .* 20\d\d-\d\d-\d\d \d\d:\d\d UTC$/),
        await reader.evaluate('navigator.userAgent'),
        expect.stringMatching(`^${name}[ \\d.]*, without its natives: 2 passed, 1 failed, 0 skipped$`),
        '  Failing: map (2/3 pass)',
        expect.stringMatching(`^${name}.*, after iterator-exact/script: 3 passed, 0 failed, 0 skipped$`),
      ]);

      await reader.click('#download');
      const saved = () => readdirSync(reader.downloads).find((file) => /^iterator-exact-.*\.json$/.test(file));
      const content = () => readFileSync(join(reader.downloads, saved()), 'utf8');
      await soon(content).toMatch(/\n}\n$/);
      const { changes, ...rewritten } = JSON.parse(
        cli(['report', saved(), '--json'], { cwd: reader.downloads }).stdout,
      );
      expect(rewritten).toEqual(JSON.parse(content()));
      expect(rewritten.engines.map((engine) => engine.name)).toEqual([name, name]);
      expect(changes[0].cases).toEqual([{ file: `${FOLDER}/c.js`, before: 'fail', after: 'pass' }]);
    });
  });
});
