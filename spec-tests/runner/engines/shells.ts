import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { guestScript, packagePath } from '../system/assets.js';
import { CannotRun, causeOf } from '../system/errors.js';
import type { ShellHostName } from '../protocol/types.js';
import type { Engine } from './engine.js';
import { startProcess } from './process.js';

export type Launcher = Pick<Engine, 'batchSize' | 'startSeconds' | 'launch'> & { version?: string };

/** An engine that runs the driver from a file, named after `flags`. */
export const shell =
  (host: ShellHostName, ...flags: string[]) =>
  (path: string): Launcher => ({
    batchSize: host === 'one-realm' ? 1 : 600,
    startSeconds: 5,
    launch: (payload, _timeout, onLine) =>
      startProcess((folder) => {
        const file = join(folder, host === 'node' ? 'driver.cjs' : 'driver.js');
        writeFileSync(file, guestScript('shell', { host, payload }));
        return { path, args: [...flags, file] };
      }, onLine),
  });

/** The running Node is tested with the language flags that it was started with. */
export function node(path: string): Launcher {
  const flags =
    path === process.execPath ? process.execArgv.filter((flag) => /^--(no-)?(harmony|js)[-_]/.test(flag)) : [];
  // Natives syntax is for making an object like document.all.
  return shell('node', '--allow-natives-syntax', ...flags)(path);
}

/** A `qjs` binary, or the folder of the quickjs-emscripten package. */
export function quickjs(path: string): Launcher {
  if (!statSync(path).isDirectory()) return shell('one-realm')(path);
  try {
    const { version } = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8')) as { version: string };
    const launcher = shell('quickjs-emscripten', packagePath('dist/cli/quickjs-shell.js'), path)(process.execPath);
    return { ...launcher, version: `emscripten-${version}` };
  } catch (error) {
    throw new CannotRun(`${path} is not the quickjs-emscripten package: its package.json: ${causeOf(error)}`);
  }
}
