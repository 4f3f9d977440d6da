import { requireCallback } from '../../operations/values.js';
import { createHelper } from '../objects/helper.js';
import { promiseOf } from '../operations/await.js';
import {
  closeForError,
  createLine,
  deliver,
  dropLater,
  giveUp,
  mayRetry,
  nextInLine,
  type Place,
} from '../operations/line.js';
import { failure, resultOrThrow } from '../operations/results.js';
import { pull, readError, readResult } from '../operations/source.js';
import { openReceiver } from '../sources/receiver.js';
import type { AsyncCallback, AsyncGuard, AsyncIteratorHelper, AsyncReceiver } from '../types.js';

/** Lazily yields the values that pass. Each one that does not is replaced by another pull at once. */
export function filter<T, S extends T>(iterator: AsyncReceiver<T>, predicate: AsyncGuard<T, S>): AsyncIteratorHelper<S>;
export function filter<T>(iterator: AsyncReceiver<T>, predicate: AsyncCallback<T, unknown>): AsyncIteratorHelper<T>;
export function filter<T>(iterator: AsyncReceiver<T>, predicate: AsyncCallback<T, unknown>): AsyncIteratorHelper<T> {
  const source = openReceiver('filter', iterator, requireCallback, predicate);
  const line = createLine(source, search);
  /** The index and the error of the callback whose failure closed the source. */
  let failedAt = 0;
  let firstError: unknown;

  async function search(place: Place): Promise<unknown> {
    do {
      const index = source._pulls;
      let result;
      try {
        result = readResult(source, index, await pull(source));
      } catch (error) {
        return deliver(line, place, readError(source, index, error));
      }

      try {
        if (result.done) {
          // As in `map`: an earlier pull that the close has ended must not hide the error.
          if (index < failedAt) throw firstError;
          dropLater(line, place);
          break;
        }
        const verdict = predicate(result.value as T, index);
        const promise = promiseOf(verdict);
        if (promise ? await promise : verdict) return deliver(line, place, result);
      } catch (error) {
        if (source._isOpen) {
          failedAt = index;
          firstError = error;
        }
        await closeForError(line, place);
        return deliver(line, place, failure(error));
      }
    } while (mayRetry(line, place));
    return resultOrThrow(await giveUp(line, place));
  }

  return createHelper(source, () => nextInLine(line));
}
