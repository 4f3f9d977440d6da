// Opens a page in a browser through its WebDriver server: https://www.w3.org/TR/webdriver2/

import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { CannotRun, causeOf } from '../../../toolchain/errors.js';
import { farewells } from './clean-up.js';
import type { Session } from './engine.js';
import { startProcess, type Command } from './process.js';

/** How one browser is driven. */
export interface Driver {
  path: string;
  /** `folder` is new, and is removed afterwards. */
  command(port: number, folder: string): Omit<Command, 'path'>;
  /** `page` is the one address that the browser needs. */
  capabilities(page?: URL): object;
  /** What to do about a session that was refused in these words, or ''. */
  advice(refusal: string): string;
  /**
   * For a browser that is no child of its driver, and so does not end with it. It is called before a
   * session starts, and gives the function that ends the browser if it outlasts that session.
   */
  watchBrowser?(): () => void;
}

const START_SECONDS = 60;
const CLOSE_SECONDS = 5;

/** The driver's own answer to a request that it could not carry out. */
class Refusal extends Error {}

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function request<Value>(method: string, url: string, signal: AbortSignal, body?: object): Promise<Value> {
  const headers = { 'content-type': 'application/json; charset=utf-8' };
  const response = await fetch(url, { method, signal, ...(body && { headers, body: JSON.stringify(body) }) });
  const { value } = (await response.json()) as { value: Value & { error?: string; message?: string } };
  if (!response.ok) throw new Refusal(value.message || value.error);
  return value;
}

async function untilListening(origin: string, signal: AbortSignal): Promise<void> {
  for (;;) {
    try {
      return await request('GET', `${origin}/status`, signal);
    } catch {
      await sleep(50, undefined, { signal });
    }
  }
}

interface NewSession {
  sessionId: string;
  capabilities: { browserVersion?: string };
}

export interface DrivenSession extends Session {
  version: string | undefined;
}

/** Starts the driver and the browser, and goes to `page` if there is one. It does not wait for the page to load. */
export async function drive(driver: Driver, page?: URL): Promise<DrivenSession> {
  const { path } = driver;
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const alwaysMatch = { pageLoadStrategy: 'none', ...driver.capabilities(page) };
  const endBrowser = driver.watchBrowser?.();
  const server = startProcess(
    (folder) => ({ path, ...driver.command(port, folder) }),
    () => undefined,
  );

  const starting = new AbortController();
  const { signal } = starting;
  const timer = setTimeout(
    () => starting.abort(new Error(`it was silent for ${START_SECONDS} s`)),
    START_SECONDS * 1000,
  );
  void server.ended.then(({ text }) => starting.abort(new Error(text)));
  const created = untilListening(origin, signal).then(() =>
    request<NewSession>('POST', `${origin}/session`, signal, { capabilities: { alwaysMatch } }),
  );

  const deleteSession = async (): Promise<void> => {
    const deadline = AbortSignal.timeout(CLOSE_SECONDS * 1000);
    deadline.addEventListener('abort', () => starting.abort());
    const { sessionId } = await created;
    await request('DELETE', `${origin}/session/${sessionId}`, deadline);
  };
  let closing: Promise<unknown> | undefined;
  // The browser may have started though the session was refused.
  const close = (): Promise<unknown> =>
    (closing ??= Promise.allSettled(endBrowser ? [deleteSession().finally(endBrowser)] : []));
  farewells.add(close);
  const stop = (): void => void close().then(server.stop);
  const ended = server.ended.finally(close).finally(() => farewells.delete(close));

  try {
    const { sessionId, capabilities } = await created;
    if (page) await request('POST', `${origin}/session/${sessionId}/url`, signal, { url: page.href });
    return { stop, ended, version: capabilities.browserVersion };
  } catch (error) {
    const gaveUp = signal.reason as Error | undefined;
    stop();
    const { words } = await ended;
    const cause = error instanceof Refusal ? error.message : words || causeOf(gaveUp ?? error);
    const sentences = [`${path} could not start its browser: ${cause.replace(/[.:\s]+$/, '')}`, driver.advice(cause)];
    throw new CannotRun(sentences.filter(Boolean).join('. '));
  } finally {
    clearTimeout(timer);
  }
}

/** Starts the browser once, to learn that it can, and gives its version. */
export async function tryDriver(driver: Driver): Promise<string | undefined> {
  const { stop, ended, version } = await drive(driver);
  stop();
  await ended;
  return version;
}
