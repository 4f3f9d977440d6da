import { toSize } from '../../operations/arguments.js';
import { createHelper } from '../objects/helper.js';
import { closeOnce } from '../operations/close.js';
import { createQueue, dequeue, enqueue, type Box } from '../operations/queue.js';
import { resultOrThrow, type Outcome, type Result } from '../operations/results.js';
import { pull, readError, readResult } from '../operations/source.js';
import { openReceiver } from '../sources/receiver.js';
import type { AsyncIteratorHelper, AsyncReceiver } from '../types.js';

/** Beyond this many, pulls are a microtask apart, so that a huge buffer hears of a short source's end and stops. */
const MOST_AT_ONCE = 1024;

/**
 * Yields the same values in the same order, and keeps `size` pulls ahead of its consumer. It starts
 * at the first call of `next`, or at once if `eager`.
 */
export function buffered<T>(iterator: AsyncReceiver<T>, size: number, eager?: boolean): AsyncIteratorHelper<T> {
  const source = openReceiver('buffered', iterator, toSize, size);
  let buffer = createQueue<Box<Promise<Outcome>>>();
  let isFilling = false;

  /** Never rejects, since nobody may ever ask for it. */
  async function pullAhead(): Promise<Outcome> {
    const index = source._pulls;
    try {
      return readResult(source, index, await pull(source));
    } catch (error) {
      return readError(source, index, error);
    }
  }

  async function fill(): Promise<void> {
    isFilling = true;
    for (let count = 1; source._isOpen && buffer._size < size; count++) {
      enqueue(buffer, pullAhead());
      if (count >= MOST_AT_ONCE) await undefined;
    }
    isFilling = false;
  }

  async function next(): Promise<Result> {
    const oldest = buffer._first ? dequeue(buffer) : pullAhead();
    if (!isFilling) fill();
    return resultOrThrow(await oldest);
  }

  if (eager) fill();
  return createHelper(source, next, () => {
    buffer = createQueue();
    return closeOnce(source);
  });
}
