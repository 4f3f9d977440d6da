// Some iterators end a waiting `next` when they are closed, some reject it, and some never answer it.

import { getOwnPropertyDescriptor, toStringTagSymbol } from '../../intrinsics.js';
import { PromiseConstructor } from '../intrinsics.js';
import { promiseOf } from '../operations/await.js';
import { asyncIteratorClose } from '../operations/close.js';
import { createQueue, dequeue, enqueue, remove } from '../operations/queue.js';
import { finished } from '../operations/results.js';
import { callNext, type Settle, type Source } from '../operations/source.js';

/** A generator answers every `next` before it closes. A library may give one another `return`, which interrupts it. */
export const isGenerator = (iterator: object): boolean =>
  (iterator as Record<symbol, unknown>)[toStringTagSymbol] === 'AsyncGenerator' &&
  !getOwnPropertyDescriptor(iterator, 'return');

/** Gives a promise of our own, which `endPulls` can fulfil in the iterator's place. */
export const readInterruptibly = (source: Source): unknown => {
  const answer = callNext(source);
  const promise = promiseOf(answer);

  async function passOn(resolve: Settle, reject: Settle): Promise<void> {
    const entry = enqueue(source._waiting!, resolve);
    try {
      resolve(await promise);
    } catch (error) {
      // What our own close may have caused must not hide the error that we closed for.
      if (source._closing) resolve(finished());
      else reject(error);
    }
    remove(source._waiting!, entry);
  }

  return promise ? new PromiseConstructor(passOn) : answer;
};

export const endPulls = ({ _waiting: waiting }: Source): void => {
  while (waiting!._first) dequeue(waiting!)(finished());
};

export async function closeAndEndPulls(source: Source, reason?: unknown): Promise<void> {
  try {
    await asyncIteratorClose(source, reason);
  } finally {
    endPulls(source);
  }
}

export const makeInterruptible = (source: Source): void => {
  source._waiting = createQueue();
  source._read = readInterruptibly;
};
