// What Windows does in its own way.

import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CannotRun } from '../../../toolchain/errors.js';

export const isWindows = process.platform === 'win32';

export interface Invocation {
  path: string;
  args: string[];
  windowsVerbatimArguments?: boolean;
}

/** Within quotes cmd.exe acts only on `%` and on the quote itself, and it has no sure escape for either. */
function quoted(word: string): string {
  if (/["%\r\n]/.test(word)) throw new CannotRun(`cannot pass ${word} to a .cmd file; name the engine's .exe instead`);
  return `"${word.replace(/\\+$/, '$&$&')}"`;
}

/** Only cmd.exe can start a batch file, such as the shims of jsvu and npm. */
export const invocationOf = (path: string, args: string[]): Invocation =>
  isWindows && /\.(cmd|bat)$/i.test(path)
    ? {
        path: process.env.ComSpec ?? 'cmd.exe',
        args: ['/d', '/v:off', '/s', '/c', `"${[path, ...args].map(quoted).join(' ')}"`],
        windowsVerbatimArguments: true,
      }
    : { path, args };

/** There are no process groups. */
export const killTree = (pid: number): void =>
  void spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true });

/** A browser there opens a window when asked for its version, so that is read from the files beside it. */
export function installedVersion(path: string): string | undefined {
  try {
    const names = readdirSync(dirname(path));
    if (names.includes('application.ini')) {
      return /^Version=(\S+)/m.exec(readFileSync(join(dirname(path), 'application.ini'), 'utf8'))?.[1];
    }
    return names
      .flatMap((name) => /^\d+(?:\.\d+){3}(?=$|\.manifest$)/.exec(name) ?? [])
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))[0];
  } catch {
    return undefined;
  }
}
