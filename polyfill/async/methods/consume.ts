import { requireCallback } from '../../operations/values.js';
import { promiseOf } from '../operations/await.js';
import { closeOnce, closeQuietly } from '../operations/close.js';
import { markFailed, pull, readResult, type Source } from '../operations/source.js';
import { openReceiver } from '../sources/receiver.js';

/**
 * The loop of every method that gives a promise. One value at a time goes to `visit`, and the awaited
 * result goes to `shouldStop`. Tells whether that stopped it, in which case the iterator has been closed.
 * `callback` is the user's argument, and is only checked.
 */
export async function consume<T>(
  name: string,
  iterator: object,
  callback: unknown,
  visit: (value: T, index: number) => unknown,
  shouldStop: (result: unknown, value: T) => boolean,
): Promise<boolean> {
  let source: Source;
  let closed: Promise<void> | undefined;
  try {
    source = openReceiver(name, iterator, requireCallback, callback, (promise) => (closed = promise));
  } catch (error) {
    await closed;
    throw error;
  }

  for (let index = 0; ; index++) {
    let result;
    try {
      result = readResult(source, index, await pull(source));
    } catch (error) {
      markFailed(source);
      throw error;
    }
    if (result.done) return false;

    try {
      const visited = visit(result.value as T, index);
      const promise = promiseOf(visited);
      if (shouldStop(promise ? await promise : visited, result.value as T)) break;
    } catch (error) {
      await closeQuietly(source);
      throw error;
    }
  }
  await closeOnce(source);
  return true;
}
