import { requireCallback } from '../../operations/values.js';
import { createHelper } from '../objects/helper.js';
import { openReceiver } from '../operations/arguments.js';
import { invoke } from '../operations/await.js';
import { closeOnError } from '../operations/close.js';
import { childOf, passOn } from '../operations/pull.js';
import { Outcome, type Receiver } from '../operations/records.js';
import { start } from '../operations/step.js';
import type { AsyncCallback, AsyncIteratorHelper, AsyncSource } from '../types.js';

const onMapped: Receiver = (outcome, payload, pull) =>
  outcome === Outcome.Value ? passOn(outcome, payload, pull) : closeOnError(pull._source!, payload, passOn, pull);

/** Lazily yields what `mapper` gives for each value. Each result is delivered as soon as it is there. */
export function map<T, U>(iterator: AsyncSource<T>, mapper: AsyncCallback<T, U>): AsyncIteratorHelper<U> {
  const source = openReceiver('map', iterator, requireCallback, mapper);
  const onAnswer: Receiver = (outcome, payload, pull) =>
    outcome === Outcome.Value ? invoke(mapper, payload, pull, onMapped) : passOn(outcome, payload, pull);
  return createHelper(source, (request) => start(childOf(request, source, onAnswer)));
}
