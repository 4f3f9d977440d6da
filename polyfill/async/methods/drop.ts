import { toLimit } from '../../operations/arguments.js';
import { createHelper } from '../objects/helper.js';
import { openReceiver } from '../operations/arguments.js';
import { childOf, createPull, passOn } from '../operations/pull.js';
import { createQueue, dequeue, enqueue } from '../operations/queue.js';
import { Need, Outcome } from '../operations/records.js';
import { start } from '../operations/step.js';
import type { AsyncIteratorHelper, AsyncSource } from '../types.js';

/** Skips `limit` values, one at a time, and yields the rest. Calls that come meanwhile then pull together. */
export function drop<T>(iterator: AsyncSource<T>, limit: number): AsyncIteratorHelper<T> {
  const source = openReceiver('drop', iterator, (method) => (limit = toLimit(method, limit)));
  const waiting = createQueue();

  const hasMoreToDrop = (): boolean => source._isOpen && source._pulls + 1 <= limit;

  const dropping = createPull(source, undefined, (outcome, payload) => {
    if (hasMoreToDrop()) return start(dropping);
    if (outcome === Outcome.Error) passOn(outcome, payload, dequeue(waiting));
    while (waiting._size) start(dequeue(waiting));
  });
  dropping._need = Need.Step;

  return createHelper(source, (request) => {
    const pull = childOf(request, source);
    const mustWait = waiting._size ? source._isOpen : hasMoreToDrop();
    if (!mustWait) return start(pull);
    enqueue(waiting, pull);
    if (waiting._size === 1) start(dropping);
  });
}
