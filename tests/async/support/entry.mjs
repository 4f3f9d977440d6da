// The installed entry, for tests that use it in their own process.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installed } from '../../support/project.mjs';

export const BUILDS = {
  esm: join(installed, 'dist/esm/async.mjs'),
  cjs: join(installed, 'dist/cjs/async.js'),
  lowered: join(installed, 'dist/lowered/async.js'),
};

export const entry = await import(pathToFileURL(BUILDS.esm).href);

export const ASYNC_CASES = ['--feature', 'async-iterator-helpers'];

/** Lets all microtasks run. */
export const idle = () => new Promise((resolve) => setImmediate(resolve));

export function deferred() {
  const handle = {};
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return handle;
}

export async function hasSettled(promise) {
  let isSettled = false;
  const note = () => (isSettled = true);
  promise.then(note, note);
  await idle();
  return isSettled;
}
