import { toSize } from '../../operations/arguments.js';
import { createHelper } from '../objects/helper.js';
import { openReceiver } from '../operations/arguments.js';
import { wait } from '../operations/await.js';
import { closeOnce } from '../operations/close.js';
import { answer, createPull } from '../operations/pull.js';
import { createQueue, dequeue, enqueue, hold, pair } from '../operations/queue.js';
import { Outcome, type Pull } from '../operations/records.js';
import { start } from '../operations/step.js';
import type { AsyncIteratorHelper, AsyncSource } from '../types.js';

/**
 * Yields the same values in the same order, and keeps `size` pulls ahead of its consumer. It starts
 * at the first call of `next`, or at once if `eager`.
 */
export function buffered<T>(iterator: AsyncSource<T>, size: number, eager?: boolean): AsyncIteratorHelper<T> {
  const source = openReceiver('buffered', iterator, toSize, size);
  let buffer = createQueue();

  const fillTo = (count: number): void => {
    while (source._isOpen && buffer._size < count) start(enqueue(buffer, createPull(source, undefined, hold)));
  };

  const onRequest = (request: Pull): void => {
    fillTo(size + 1);
    if (!buffer._size) return answer(Outcome.Done, undefined, request);
    const pull = dequeue(buffer);
    // A value that is already here must not be given before this call has returned.
    if (pull._outcome === Outcome.Value) wait(undefined, () => pair(pull, request), pull);
    else pair(pull, request);
  };

  if (eager) fillTo(size);
  return createHelper(source, onRequest, () => {
    buffer = createQueue();
    return closeOnce(source);
  });
}
