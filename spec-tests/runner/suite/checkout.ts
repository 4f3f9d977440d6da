// Finds the files of a suite: a folder with `test` and `harness` in it, as test262 has.

import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { packagePath } from '../system/assets.js';
import { CannotRun } from '../../../toolchain/errors.js';
import { withForwardSlashes } from '../system/files.js';

const UPSTREAM_FOLDERS = ['test/built-ins/Iterator', 'test/staging/sm/Iterator'];

export const OWN_SUITE = packagePath('dist/suite');

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** The cases at `path`, which is a file or a folder, in the suite at `root`. */
export function listCases(root: string, path: string): string[] {
  const whole = join(root, path);
  if (isFolder(whole)) return readdirSync(whole).flatMap((name) => listCases(root, `${path}/${name}`));
  return /^[^.].*\.js$/.test(basename(path)) && !basename(path).includes('_FIXTURE') ? [path] : [];
}

function enclosingSuite(path: string): { root: string; paths: string[] } | undefined {
  for (let root = dirname(path); root !== dirname(root); root = dirname(root)) {
    const inside = withForwardSlashes(relative(root, path));
    if (/^test(\/|$)/.test(inside) && isFolder(join(root, 'harness'))) return { root, paths: [inside] };
  }
  return undefined;
}

/** The suite that `given` is or is in, and the paths in it to run. Of test262's root, those are the Iterator tests. */
export function findSuite(given: string): { root: string; paths: string[] } {
  if (!existsSync(given)) throw new CannotRun(`the suite ${given} is not a folder`);
  const has = (path: string): boolean => isFolder(join(given, path));
  const enclosing = (): ReturnType<typeof enclosingSuite> =>
    enclosingSuite(resolve(given)) ?? enclosingSuite(realpathSync(given));
  // Some of test262's folders have one called `test` in them, as RegExp.prototype does.
  const found = has('test') && has('harness') ? undefined : enclosing();
  if (found) return found;
  if (!has('test')) {
    throw new CannotRun(
      `the suite ${given} has no test folder; give a test262 checkout, or a folder in its test folder`,
    );
  }
  const isUpstream = has('test/built-ins') || has('test/staging');
  return { root: resolve(given), paths: isUpstream ? UPSTREAM_FOLDERS.filter(has) : ['test'] };
}
