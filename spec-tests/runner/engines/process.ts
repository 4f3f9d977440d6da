// Starts engines without a shell, each with a folder of its own, and leaves nothing behind.

import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve as resolvePath } from 'node:path';
import type { Readable } from 'node:stream';
import { CannotRun, causeOf } from '../system/errors.js';
import type { Session } from './engine.js';

const QUIET = {
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
  MOZ_CRASHREPORTER_DISABLE: '1',
};

const cleanUps = new Set<() => void>();
process.on('exit', () => cleanUps.forEach((cleanUp) => cleanUp()));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']) {
  process.on(signal, () => {
    console.error(`iterator-exact: stopped by ${signal}`);
    process.exit(2);
  });
}

const LONGEST_LINE = 2 ** 24;

/** Engines get a process group of their own, so that a browser's or a wrapper's children end with them. */
const detached = process.platform !== 'win32';

function kill(pid: number | undefined): void {
  try {
    if (pid) process.kill(detached ? -pid : pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** Not readline, which also breaks at U+2028 and keeps a line of any length. */
function readLines(stream: Readable, onLine: (line: string) => void): void {
  let rest = '';
  stream.setEncoding('utf8').on('data', (text: string) => {
    const lines = text.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    if (rest.length > LONGEST_LINE) rest = '';
    for (const line of lines) onLine(line.trimEnd());
  });
}

function createFolder(): string {
  try {
    return mkdtempSync(resolvePath(tmpdir(), 'iterator-exact-'));
  } catch (error) {
    throw new CannotRun(`cannot make a temporary folder in ${tmpdir()}: ${causeOf(error)}`);
  }
}

export interface Command {
  path: string;
  args: string[];
  env?: Record<string, string>;
}

/** `prepare` is given a new folder, which is the working directory and is removed afterwards. */
export function startProcess(prepare: (folder: string) => Command, onLine: (line: string) => void): Session {
  const folder = createFolder();
  const { path, args, env } = prepare(folder);
  const child = spawn(path, args, {
    cwd: folder,
    detached,
    env: { ...process.env, ...QUIET, DENO_DIR: folder, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });

  const stop = (): void => kill(child.pid);
  const cleanUp = (): void => {
    stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    cleanUps.delete(cleanUp);
  };
  cleanUps.add(cleanUp);

  let complaints = '';
  child.stderr.on('data', (data: Buffer) => (complaints = (complaints + data.toString()).slice(0, 400)));
  readLines(child.stdout, onLine);
  child.on('exit', stop);
  const ended = new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(`it could not be started: ${causeOf(error)}`));
    child.on('close', (code, signal) => {
      const said = complaints.trim() && `, saying: ${complaints.trim().replace(/\s+/g, ' ')}`;
      resolve(`it ended with ${signal ?? `exit code ${code}`}${said}`);
    });
  });
  return { stop, ended: ended.finally(cleanUp) };
}

/** All that a short command prints; '' if it cannot run. */
export function outputOf(path: string, args: string[]): string {
  const options = { detached, input: '', timeout: 5000, env: { ...process.env, ...QUIET } };
  const { pid, stdout, stderr } = spawnSync(path, args, { ...options, encoding: 'utf8', killSignal: 'SIGKILL' });
  kill(pid);
  return (stdout ?? '') + (stderr ?? '');
}
