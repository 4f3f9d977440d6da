import { requireCallback } from '../../operations/values.js';
import { PromiseConstructor } from '../intrinsics.js';
import { openReceiver } from './arguments.js';
import { invoke } from './await.js';
import { closeOnce, closeOnError } from './close.js';
import { createPull } from './pull.js';
import { Outcome, type Receiver } from './records.js';
import { start } from './step.js';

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
  shouldStop: (result: unknown, value: T) => unknown,
): Promise<boolean> {
  let closed: Promise<void> | undefined;
  try {
    const source = openReceiver(name, iterator, requireCallback, callback, (promise) => (closed = promise));
    return await new PromiseConstructor<boolean>((resolve, reject) => {
      const onAnswer: Receiver = (outcome, payload, pull) => {
        if (outcome === Outcome.Value) invoke(visit, (pull._payload = payload), pull, onResult);
        else if (outcome === Outcome.Done) resolve(false);
        else reject(payload);
      };
      const onResult: Receiver = (outcome, result, pull) => {
        if (outcome === Outcome.Error) return closeOnError(source, result, onAnswer, pull);
        if (!shouldStop(result, pull._payload as T)) return start(pull);
        closed = closeOnce(source);
        resolve(true);
      };
      start(createPull(source, undefined, onAnswer));
    });
  } finally {
    await closed;
  }
}
