// A reader's hands in Chromium, Firefox and WebKit: real clicks, keys, history and downloads, under the same names.
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { open } from './browser.mjs';
import { withFirefox } from './firefox.mjs';
import { folderWith } from './project.mjs';
import { withWebKit } from './webkit.mjs';

async function inChromium(use) {
  const { page } = await open('about:blank');
  const downloads = folderWith();
  page.on('download', (download) => download.saveAs(join(downloads, download.suggestedFilename())));
  await use({
    downloads,
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    back: () => page.goBack(),
    forward: () => page.goForward(),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    press: (chord) => page.keyboard.press(chord),
  });
}

const KEYS = { Control: '\uE009', Enter: '\uE007', ArrowRight: '\uE014', ArrowDown: '\uE015' };

/** WebDriver's actions for one key, or for a chord such as `Control+v`. */
function pressing(chord) {
  const values = chord.split('+').map((key) => KEYS[key] ?? key);
  const actions = ['keyDown', 'keyUp'].flatMap((type) => values.map((value) => ({ type, value })));
  return { actions: [{ type: 'key', id: 'keyboard', actions }] };
}

const idOf = (element) => Object.values(element)[0];
const finding = (value) => ({ using: 'css selector', value });

const inFirefox = (use) =>
  withFirefox(({ send, home }) =>
    use({
      downloads: home,
      goto: (url) => send('Navigate', { url }),
      reload: () => send('Refresh'),
      back: () => send('Back'),
      forward: () => send('Forward'),
      evaluate: (expression) => send('ExecuteScript', { script: `return ${expression}`, args: [] }),
      click: async (selector) => send('ElementClick', { id: idOf(await send('FindElement', finding(selector))) }),
      press: (chord) => send('PerformActions', pressing(chord)),
    }),
  );

const inWebKit = (use) =>
  withWebKit(({ goto, evaluate, post, home }) =>
    use({
      downloads: home,
      goto,
      reload: () => post('/refresh'),
      back: () => post('/back'),
      forward: () => post('/forward'),
      evaluate,
      click: async (selector) => post(`/element/${idOf(await post('/element', finding(selector)))}/click`),
      press: (chord) => post('/actions', pressing(chord)),
    }),
  );

const OPENERS = { chromium: inChromium, firefox: inFirefox, webkit: inWebKit };

export const BROWSERS = Object.keys(OPENERS);

/** One window for all the tests of a `describe`. What this gives is filled in before the first. */
export function readerIn(name) {
  const reader = {};
  let close, closed;
  beforeAll(
    () =>
      new Promise((resolve, reject) => {
        closed = OPENERS[name]((hands) => {
          resolve(Object.assign(reader, hands));
          return new Promise((done) => (close = done));
        }).catch(reject);
      }),
  );
  afterAll(() => (close?.(), closed));
  return reader;
}
