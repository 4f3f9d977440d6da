import { createIteratorFromClosure } from '../objects/helper.js';
import { getIteratorForCallback } from '../operations/arguments.js';
import { iteratorClose, iteratorCloseOnError } from '../operations/close.js';
import { isDone } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Callback, Guard, IteratorHelper, Source } from '../types.js';

const METHOD = 'Iterator.prototype.filter';

/** Lazily keeps the values that pass. https://tc39.es/ecma262/#sec-iterator.prototype.filter */
export function filter<T, S extends T>(iterator: Source<T>, predicate: Guard<T, S>): IteratorHelper<S>;
export function filter<T>(iterator: Source<T>, predicate: Callback<T, unknown>): IteratorHelper<T>;
export function filter<T>(iterator: Source<T>, predicate: Callback<T, unknown>): IteratorHelper<T> {
  const iterated = getIteratorForCallback<T>(METHOD, iterator, predicate);
  let counter = 0;
  return createIteratorFromClosure(
    METHOD,
    () => {
      for (;;) {
        const value = iteratorStepValue(iterated);
        try {
          if (isDone(value) || predicate(value, counter++)) return value;
        } catch (error) {
          throw iteratorCloseOnError(iterated, error);
        }
      }
    },
    () => iteratorClose(iterated),
  );
}
