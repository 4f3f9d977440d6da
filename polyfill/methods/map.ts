import { createIteratorFromClosure } from '../objects/helper.js';
import { getIteratorForCallback } from '../operations/arguments.js';
import { iteratorClose, iteratorCloseOnError } from '../operations/close.js';
import { isDone } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Callback, IteratorHelper, Source } from '../types.js';

const METHOD = 'Iterator.prototype.map';

/** Lazily transforms each value. https://tc39.es/ecma262/#sec-iterator.prototype.map */
export function map<T, U>(iterator: Source<T>, mapper: Callback<T, U>): IteratorHelper<U> {
  const iterated = getIteratorForCallback<T>(METHOD, iterator, mapper);
  let counter = 0;
  return createIteratorFromClosure(
    METHOD,
    () => {
      const value = iteratorStepValue(iterated);
      if (isDone(value)) return value;
      try {
        return mapper(value, counter++);
      } catch (error) {
        throw iteratorCloseOnError(iterated, error);
      }
    },
    () => iteratorClose(iterated),
  );
}
