import { requireCallback } from '../../operations/values.js';
import { createHelper } from '../objects/helper.js';
import { promiseOf } from '../operations/await.js';
import { closeQuietly } from '../operations/close.js';
import { resultOrThrow, type Result } from '../operations/results.js';
import { pull, readError, readResult } from '../operations/source.js';
import { openReceiver } from '../sources/receiver.js';
import type { AsyncCallback, AsyncIteratorHelper, AsyncReceiver } from '../types.js';

/** Lazily yields what `mapper` gives for each value. Each result is delivered as soon as it is there. */
export function map<T, U>(iterator: AsyncReceiver<T>, mapper: AsyncCallback<T, U>): AsyncIteratorHelper<U>;
export function map<T, Mapped>(
  iterator: AsyncReceiver<T>,
  mapper: (value: T, index: number) => Mapped,
): AsyncIteratorHelper<Awaited<Mapped>>;
export function map<T, U>(iterator: AsyncReceiver<T>, mapper: AsyncCallback<T, U>): AsyncIteratorHelper<U> {
  const source = openReceiver('map', iterator, requireCallback, mapper);
  /** The index and the error of the callback whose failure closed the source. */
  let failedAt = 0;
  let firstError: unknown;

  async function next(): Promise<Result> {
    const index = source._pulls;
    let result;
    try {
      result = readResult(source, index, await pull(source));
    } catch (error) {
      return resultOrThrow(readError(source, index, error));
    }

    try {
      if (result.done) {
        // If that close has ended an earlier pull, a consumer would stop here and never get to the error.
        if (index < failedAt) throw firstError;
        return result;
      }
      const mapped = mapper(result.value as T, index);
      const promise = promiseOf(mapped);
      result.value = promise ? await promise : mapped;
      return result;
    } catch (error) {
      if (source._isOpen) {
        failedAt = index;
        firstError = error;
      }
      await closeQuietly(source);
      throw error;
    }
  }

  return createHelper(source, next);
}
