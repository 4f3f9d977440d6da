// Lets overlapping calls through a stretch of code one at a time, in the order in which they came.

import { PromiseConstructor } from '../intrinsics.js';
import { createQueue, dequeue, enqueue, type Box, type Queue } from './queue.js';

export interface Lock {
  _isBusy: boolean;
  _waiting: Queue<Box<() => void>>;
}

export const createLock = (): Lock => ({ _isBusy: false, _waiting: createQueue() });

/** Takes the lock at once if it is free. If not, gives a promise that fulfils when it has been handed to the caller. */
export const takeLock = (lock: Lock): Promise<void> | undefined => {
  if (lock._isBusy) return new PromiseConstructor((resolve) => enqueue(lock._waiting, resolve));
  lock._isBusy = true;
  return undefined;
};

export const unlock = (lock: Lock): void => {
  if (lock._waiting._first) dequeue(lock._waiting)();
  else lock._isBusy = false;
};
