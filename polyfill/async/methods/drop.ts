import { toLimit } from '../../operations/arguments.js';
import { createHelper } from '../objects/helper.js';
import { createLock, takeLock, unlock } from '../operations/lock.js';
import { finished, resultOrThrow, type Result } from '../operations/results.js';
import { isPastEnd, pull, readError, readResult } from '../operations/source.js';
import { openReceiver } from '../sources/receiver.js';
import type { AsyncIteratorHelper, AsyncReceiver } from '../types.js';

/** Skips `limit` values, one at a time, and yields the rest. Calls that come meanwhile then pull together. */
export function drop<T>(iterator: AsyncReceiver<T>, limit: number): AsyncIteratorHelper<T> {
  const source = openReceiver('drop', iterator, (method) => {
    limit = toLimit(method, limit);
  });
  /** The first call holds it while it does the dropping. */
  const lock = createLock();

  async function next(): Promise<Result> {
    if (!source._isOpen) return finished();
    const turn = takeLock(lock);
    if (turn) await turn;
    let index = source._pulls;
    try {
      try {
        while (index + 1 <= limit && !isPastEnd(source, index, await pull(source))) index++;
      } finally {
        unlock(lock);
      }
      return readResult(source, index, await pull(source));
    } catch (error) {
      return resultOrThrow(readError(source, index, error));
    }
  }

  return createHelper(source, next);
}
