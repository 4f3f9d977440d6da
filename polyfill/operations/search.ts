import type { Callback } from '../types/index.js';
import { getIteratorForCallback } from './arguments.js';
import { iteratorClose, iteratorCloseOnError } from './close.js';
import { isDone, type Done } from './records.js';
import { iteratorStepValue } from './step.js';

/** The first value whose verdict is `wanted`, after closing. With none wanted, it is the loop of `forEach`. */
export const search = <T>(
  method: string,
  iterator: object,
  predicate: Callback<T, unknown>,
  wanted?: boolean,
): T | Done => {
  const iterated = getIteratorForCallback<T>(method, iterator, predicate);
  for (let counter = 0; ; counter++) {
    const value = iteratorStepValue(iterated);
    if (isDone(value)) return value;
    try {
      if (!!predicate(value, counter) !== wanted) continue;
    } catch (error) {
      throw iteratorCloseOnError(iterated, error);
    }
    iteratorClose(iterated);
    return value;
  }
};
