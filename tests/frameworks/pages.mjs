import { join } from 'node:path';
import { expect } from 'vitest';
import { open } from '../support/browser.mjs';
import { serve } from '../support/static-files.mjs';
import { STRIP } from '../support/strip.mjs';
import { placesIn } from '../support/three-ways.mjs';

/** Playwright cannot run code first in a worker, so this heads every script, and acts in whichever runs first. */
const STRIP_ONCE = `if (!globalThis.stripped) { globalThis.stripped = true; ${STRIP} }\n`;

async function stripFirst(route) {
  const response = await route.fetch();
  if (!/javascript/.test(response.headers()['content-type'])) return route.fulfill({ response });
  const source = await response.text();
  const [directive] = /^(['"]use strict['"];)?/.exec(source);
  await route.fulfill({ response, body: directive + STRIP_ONCE + source });
}

/** Opens a page where neither it nor its workers have helpers. Gives its logs once they are complete. It may not throw. */
async function logsOf(url, isComplete, { stripsWorkers = true } = {}) {
  const { page } = await open('about:blank');
  const [logs, errors] = [[], []];
  page.on('console', (message) => logs.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.message));
  await page.addInitScript(STRIP_ONCE);
  if (stripsWorkers) await page.route(`${new URL(url).origin}/**`, stripFirst);
  await page.goto(url);
  const isOver = () => errors.length > 0 || isComplete(logs);
  await expect
    .poll(isOver, { timeout: 60_000 })
    .toBe(true)
    .catch(() => {});
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.close();
  expect(errors).toEqual([]);
  return logs;
}

export async function expectLogs(url, lines) {
  expect(await logsOf(url, (logs) => lines.every((line) => logs.includes(line)))).toEqual(
    expect.arrayContaining(lines),
  );
}

/** What the page logs of these places. See three-ways.mjs. */
export async function placesAt(url, places, options) {
  const read = (logs) => placesIn(logs.join('\n'));
  return read(await logsOf(url, (logs) => places.every((place) => place in read(logs)), options));
}

export const textAt = async (url) => (await fetch(url)).text();

/** Serves one of the application's folders, and gives the address of its index.html. */
export const servedFrom = async ({ cwd }, folder) => `${await serve(join(cwd, folder))}/index.html`;
