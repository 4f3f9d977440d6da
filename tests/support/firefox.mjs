// Firefox, driven through its own Marionette server. Playwright drives only its own build, and Debian has no geckodriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { firefoxProfile } from '../../spec-tests/runner/engines/browser-profiles.ts';
import { SERVICE_TIME_LIMIT } from './time-limit.mjs';

/** Each message is its length in bytes, a colon, and JSON. Gives a function that sends a command and awaits its answer. */
async function connectTo(port) {
  const socket = connect(port, '127.0.0.1').setEncoding('latin1');
  const chunks = socket[Symbol.asyncIterator]();
  let received = '';
  async function receive() {
    for (;;) {
      const [head, length] = /^(\d+):/.exec(received) ?? [];
      const end = head?.length + Number(length);
      if (received.length >= end) {
        const body = Buffer.from(received.slice(head.length, end), 'latin1');
        received = received.slice(end);
        return JSON.parse(body);
      }
      const { value, done } = await chunks.next();
      if (done) throw new Error('Firefox has gone');
      received += value;
    }
  }
  let queue = receive();
  async function exchange(name, parameters) {
    const body = JSON.stringify([0, 1, `WebDriver:${name}`, parameters]);
    socket.write(`${Buffer.byteLength(body)}:${body}`);
    const [, , error, result] = await receive();
    if (error) throw new Error(`${name}: ${error.error}: ${error.message}`);
    return result?.value;
  }
  return (name, parameters = {}) => (queue = queue.catch(() => {}).then(() => exchange(name, parameters)));
}

/** Gives `use` a function for WebDriver's commands and the folder of downloads, and closes the browser afterwards. */
export async function withFirefox(use) {
  const home = mkdtempSync(join(tmpdir(), 'iterator-exact-firefox-'));
  const proxy = createServer((socket) => socket.destroy());
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const { args, env } = firefoxProfile(home, new URL(`http://127.0.0.1:${proxy.address().port}`));
  const preferences = {
    'marionette.port': 0,
    'browser.download.folderList': 2,
    'browser.download.dir': home,
    'browser.download.alwaysOpenPanel': false,
  };
  for (const [name, value] of Object.entries(preferences)) {
    appendFileSync(join(home, 'user.js'), `user_pref("${name}", ${JSON.stringify(value)});\n`);
  }
  const options = { env: { ...process.env, ...env }, detached: true, stdio: 'ignore' };
  const browser = spawn('firefox-esr', [...args, '--marionette'], { ...options, timeout: SERVICE_TIME_LIMIT });
  try {
    await once(browser, 'spawn');
    const portFile = join(home, 'MarionetteActivePort');
    const port = await vi.waitUntil(() => existsSync(portFile) && Number(readFileSync(portFile)), 120_000);
    const send = await connectTo(port);
    await send('NewSession');
    return await use({ send, home });
  } finally {
    if (browser.pid && browser.exitCode === null) process.kill(-browser.pid, 'SIGKILL');
    proxy.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
