import { getIteratorForCallback } from '../operations/arguments.js';
import { iteratorCloseOnError } from '../operations/close.js';
import { typeError } from '../operations/errors.js';
import { DONE } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Algorithm } from '../types/algorithm.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.reduce */
export const reduce: Algorithm<'reduce'> = function (iterator, reducer, initialValue) {
  const method = 'Iterator.prototype.reduce';
  const iterated = getIteratorForCallback(method, iterator, reducer);
  const seeded = arguments.length > 2;
  let accumulator = seeded ? initialValue : iteratorStepValue(iterated);
  if (accumulator === DONE) throw typeError(method, 'the iterator is empty, and there is no initial value');
  for (let counter = seeded ? 0 : 1; ; counter++) {
    const value = iteratorStepValue(iterated);
    if (value === DONE) return accumulator;
    try {
      accumulator = reducer(accumulator, value, counter);
    } catch (error) {
      throw iteratorCloseOnError(iterated, error);
    }
  }
};
