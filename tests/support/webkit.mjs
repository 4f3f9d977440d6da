// WebKitGTK's browser on a virtual display, for tests of pages. Playwright drives only its own build of WebKit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { display } from './display.mjs';
import { SERVICE_TIME_LIMIT } from './time-limit.mjs';

async function startDriver(folder) {
  const reserved = createServer();
  await once(reserved.listen(0, '127.0.0.1'), 'listening');
  const { port } = reserved.address();
  await once(reserved.close(), 'close');
  const env = {
    ...process.env,
    ...(await display()),
    HOME: folder,
    TMPDIR: folder,
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  };
  const server = spawn('WebKitWebDriver', [`--port=${port}`], {
    env,
    detached: true,
    stdio: 'ignore',
    timeout: SERVICE_TIME_LIMIT,
  });
  await once(server, 'spawn');

  async function call(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  while (!(await call('GET', '/status').catch(() => false))) {
    if (server.exitCode !== null) throw new Error(`WebKitWebDriver ended with exit code ${server.exitCode}`);
    await sleep(100);
  }
  return { call, stop: () => process.kill(-server.pid, 'SIGKILL') };
}

/** Gives `use` a browser window, and closes it afterwards. */
export async function withWebKit(use) {
  const folder = mkdtempSync(join(tmpdir(), 'iterator-exact-webkit-'));
  const { call, stop } = await startDriver(folder);
  try {
    const alwaysMatch = { timeouts: { script: 300_000 } };
    const session = `/session/${(await call('POST', '/session', { capabilities: { alwaysMatch } })).sessionId}`;
    return await use({
      home: folder,
      post: (path, body = {}) => call('POST', session + path, body),
      goto: (url) => call('POST', `${session}/url`, { url }),
      evaluate: (expression) => call('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      resize: (width, height) => call('POST', `${session}/window/rect`, { width, height }),
      screenshot: async () => Buffer.from(await call('GET', `${session}/screenshot`), 'base64'),
    });
  } finally {
    stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
