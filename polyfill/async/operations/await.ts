// Methods wait with `await`. It calls no `then` that a program could have replaced, it keeps the
// async context of the function that waits, and engines follow it when they write a stack trace.

import { call, PromiseConstructor } from '../intrinsics.js';

/** Fulfils once `promise` has settled, either way. */
export async function ignoreOutcome(promise: unknown): Promise<void> {
  try {
    await promise;
  } catch {
    // The caller has a better error to report, or nobody to report to.
  }
}

const adopt = (thenable: unknown, then: unknown): object =>
  new PromiseConstructor((resolve, reject) => call(then, thenable, resolve, reject));

/** The promise that a thenable stands for, or nothing for any other value. Reads `then` once. */
export const promiseOf = (value: unknown): object | undefined => {
  const mayHaveThen = typeof value === 'object' ? value !== null : typeof value === 'function';
  const then = mayHaveThen && (value as Promise<unknown>).then;
  if (typeof then !== 'function') return undefined;
  return (value as object).constructor === PromiseConstructor ? (value as object) : adopt(value, then);
};
