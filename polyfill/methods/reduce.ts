import { getIteratorForCallback } from '../operations/arguments.js';
import { iteratorCloseOnError } from '../operations/close.js';
import { typeError } from '../operations/errors.js';
import { isDone } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Reducer, Source } from '../types.js';

const METHOD = 'Iterator.prototype.reduce';

/** Folds the values into one. https://tc39.es/ecma262/#sec-iterator.prototype.reduce */
export function reduce<T>(iterator: Source<T>, reducer: Reducer<T, T>): T;
export function reduce<T, U>(iterator: Source<T>, reducer: Reducer<T, U>, initialValue: U): U;
export function reduce<T>(iterator: Source<T>, reducer: Reducer<T, T>, initialValue?: T): T {
  const iterated = getIteratorForCallback<T>(METHOD, iterator, reducer);
  const seeded = arguments.length > 2;
  const first = seeded ? (initialValue as T) : iteratorStepValue(iterated);
  if (isDone(first)) throw typeError(METHOD, 'the iterator is empty, and there is no initial value');
  let accumulator: T = first;
  for (let counter = seeded ? 0 : 1; ; counter++) {
    const value = iteratorStepValue(iterated);
    if (isDone(value)) return accumulator;
    try {
      accumulator = reducer(accumulator, value, counter);
    } catch (error) {
      throw iteratorCloseOnError(iterated, error);
    }
  }
}
