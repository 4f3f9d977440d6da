// Starts engines without a shell, each with a folder of its own, and leaves nothing behind.

import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { causeOf } from '../errors.js';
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
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(2));

export interface Command {
  path: string;
  args: string[];
  env?: Record<string, string>;
}

/** `prepare` is given a new folder, which is the working directory and is removed afterwards. */
export function startProcess(prepare: (folder: string) => Command, onLine: (line: string) => void): Session {
  const folder = mkdtempSync(join(tmpdir(), 'iterator-exact-'));
  const { path, args, env } = prepare(folder);
  // In a group of its own, so that a browser's or a wrapper's children end with it.
  const detached = process.platform !== 'win32';
  const child = spawn(path, args, {
    cwd: folder,
    detached,
    env: { ...process.env, ...QUIET, DENO_DIR: folder, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });

  const stop = (): void => {
    try {
      if (child.pid) process.kill(detached ? -child.pid : child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  const cleanUp = (): void => {
    stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    cleanUps.delete(cleanUp);
  };
  cleanUps.add(cleanUp);

  let complaints = '';
  child.stderr.on('data', (data: Buffer) => (complaints = (complaints + data.toString()).slice(0, 400)));
  createInterface({ input: child.stdout }).on('line', onLine);
  child.on('exit', stop);
  const ended = new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(`it could not be started: ${causeOf(error)}`));
    child.on('close', (code, signal) => {
      const said = complaints.trim() && `, saying: ${complaints.trim()}`;
      resolve(`it ended with ${signal ?? `exit code ${code}`}${said}`);
    });
  });
  return { stop, ended: ended.finally(cleanUp) };
}

/** All that a short command prints; '' if it cannot run. */
export function outputOf(path: string, args: string[]): string {
  const { stdout, stderr } = spawnSync(path, args, {
    encoding: 'utf8',
    input: '',
    timeout: 5000,
    killSignal: 'SIGKILL',
    env: { ...process.env, ...QUIET },
  });
  return (stdout ?? '') + (stderr ?? '');
}
