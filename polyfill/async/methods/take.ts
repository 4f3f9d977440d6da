import { toLimit } from '../../operations/arguments.js';
import { PromiseConstructor } from '../intrinsics.js';
import { createHelper } from '../objects/helper.js';
import { openReceiver } from '../operations/arguments.js';
import { ignoreOutcome, wait } from '../operations/await.js';
import { closeOnce } from '../operations/close.js';
import { answer, childOf, passOn } from '../operations/pull.js';
import { Outcome, type Pull, type Receiver } from '../operations/records.js';
import { start } from '../operations/step.js';
import type { AsyncIteratorHelper, AsyncSource } from '../types.js';

/** Yields at most `limit` values, and pulls no more than that. The call after the last closes the source. */
export function take<T>(iterator: AsyncSource<T>, limit: number): AsyncIteratorHelper<T> {
  const source = openReceiver('take', iterator, (method) => (limit = toLimit(method, limit)));
  let unanswered = 0;
  let stopWaiting: (() => void) | undefined;
  let ending: Promise<void> | undefined;

  /** Waits for the pulls that are under way, since a source that is closed may give up on them. */
  async function end(): Promise<void> {
    if (unanswered && source._isOpen) await new PromiseConstructor<void>((resolve) => (stopWaiting = resolve));
    await closeOnce(source);
  }

  const onAnswer: Receiver = (outcome, payload, pull) => {
    if ((!--unanswered || !source._isOpen) && stopWaiting) stopWaiting();
    passOn(outcome, payload, pull);
  };

  const onEnded: Receiver = (outcome, error, request) =>
    answer(outcome === Outcome.Error ? outcome : Outcome.Done, error, request);

  const onRequest = (request: Pull): void => {
    if (source._pulls + 1 <= limit) {
      unanswered++;
      start(childOf(request, source, onAnswer));
    } else {
      // No call may report the end before the close, or its caller would see no need to call `return`.
      wait(ending ? ignoreOutcome(ending) : (ending = end()), onEnded, request);
    }
  };

  return createHelper(source, onRequest, () => {
    if (stopWaiting) stopWaiting();
    return closeOnce(source) || ignoreOutcome(ending);
  });
}
