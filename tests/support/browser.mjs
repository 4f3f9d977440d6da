// A Chromium for the test file that imports this, which can reach only this machine.
import { execSync } from 'node:child_process';
import { basename } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll } from 'vitest';
import { TIME_LIMIT } from './time-limit.mjs';

const browser = await chromium.launch({
  executablePath: execSync('command -v chromium', { encoding: 'utf8', timeout: TIME_LIMIT }).trim(),
  args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
});
afterAll(() => browser.close());

/** Opens a page at a phone's width, and keeps the names of the files that it asks for. */
export async function open(url) {
  const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
  const requests = [];
  page.on('request', (request) => requests.push(basename(request.url())));
  await page.goto(url);
  return { page, requests };
}
