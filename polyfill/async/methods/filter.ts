import { requireCallback } from '../../operations/values.js';
import { createHelper } from '../objects/helper.js';
import { openReceiver } from '../operations/arguments.js';
import { invoke } from '../operations/await.js';
import { Outcome, type Receiver } from '../operations/records.js';
import { addPull, addRequest, createSequence, fail, settle, skip } from '../operations/sequence.js';
import { start } from '../operations/step.js';
import type { AsyncCallback, AsyncGuard, AsyncIteratorHelper, AsyncSource } from '../types.js';

/** Lazily yields the values that pass. Each one that does not is replaced by another pull at once. */
export function filter<T, S extends T>(iterator: AsyncSource<T>, predicate: AsyncGuard<T, S>): AsyncIteratorHelper<S>;
export function filter<T>(iterator: AsyncSource<T>, predicate: AsyncCallback<T, unknown>): AsyncIteratorHelper<T>;
export function filter<T>(iterator: AsyncSource<T>, predicate: AsyncCallback<T, unknown>): AsyncIteratorHelper<T> {
  const source = openReceiver('filter', iterator, requireCallback, predicate);

  const onVerdict: Receiver = (outcome, verdict, pull) => {
    if (outcome === Outcome.Error) fail(sequence, verdict, pull);
    else if (verdict) settle(sequence, outcome, pull._payload, pull);
    // The only pull has no place in the order to give up, so it can simply try again.
    else if (sequence._pulls._size === 1 && pull._queue) start(pull);
    else skip(sequence, pull);
  };

  const onAnswer: Receiver = (outcome, payload, pull) =>
    outcome === Outcome.Value
      ? invoke(predicate, (pull._payload = payload), pull, onVerdict)
      : settle(sequence, outcome, payload, pull);

  const sequence = createSequence(source, () => {
    start(addPull(sequence, source, onAnswer));
    return true;
  });

  return createHelper(source, (request) => addRequest(sequence, request));
}
