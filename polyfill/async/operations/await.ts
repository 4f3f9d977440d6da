import { call, PromiseConstructor, promiseResolve, promiseThen } from '../intrinsics.js';
import { Outcome, type Handler, type Pull, type Receiver } from './records.js';

async function awaitThen(value: unknown, onFulfilled: Handler, onRejected: Handler): Promise<void> {
  try {
    onFulfilled(await value);
  } catch (error) {
    onRejected(error);
  }
}

export const identity = (value: unknown): unknown => value;

/** Fulfils once `promise` has settled, either way. */
export const ignoreOutcome = (promise: unknown): Promise<void> => awaitThen(promise, identity, identity);

const addHandlers = (pull: Pull): void => {
  pull._onFulfilled = (value) => pull._resume!(Outcome.Value, value, pull);
  pull._onRejected = (error) => pull._resume!(Outcome.Error, error, pull);
};

/** Tells `receiver` how `value` settled, as `await` would, but with far less garbage. */
export const wait = (value: unknown, receiver: Receiver, pull: Pull): void => {
  if (!pull._resume) addHandlers(pull);
  pull._resume = receiver;
  try {
    call(promiseThen, promiseResolve(value), pull._onFulfilled, pull._onRejected);
  } catch {
    // `then` uses the promise's species, which a program can spoil. `await` does not.
    awaitThen(value, pull._onFulfilled!, pull._onRejected!);
  }
};

const adopt = (thenable: unknown, then: unknown): object =>
  new PromiseConstructor((resolve, reject) => call(then, thenable, resolve, reject));

/** The promise that a thenable stands for, or nothing for any other value. Reads `then` once. */
export const promiseOf = (value: unknown): object | undefined => {
  const then = (typeof value === 'object' ? value : typeof value === 'function') && (value as Promise<unknown>).then;
  if (typeof then !== 'function') return undefined;
  return (value as object).constructor === PromiseConstructor ? (value as object) : adopt(value, then);
};

/** Calls a user's callback for `pull`, and tells `receiver` the result: at once, unless it is a thenable. */
export const invoke = <T>(
  callback: (value: T, index: number) => unknown,
  value: unknown,
  pull: Pull,
  receiver: Receiver,
): void => {
  let result, promise;
  try {
    result = callback(value as T, pull._position);
    promise = promiseOf(result);
  } catch (error) {
    return receiver(Outcome.Error, error, pull);
  }
  if (promise) wait(promise, receiver, pull);
  else receiver(Outcome.Value, result, pull);
};
