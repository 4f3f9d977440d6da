import { createIteratorFromClosure } from '../objects/helper.js';
import { getIteratorForCallback } from '../operations/arguments.js';
import { iteratorCloseAll, iteratorCloseOnError } from '../operations/close.js';
import { getIteratorFlattenable } from '../operations/get-iterator.js';
import { isDone, type IteratorRecord } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Callback, Flattenable, IteratorHelper, Source } from '../types.js';

const METHOD = 'Iterator.prototype.flatMap';

/** Lazily yields the items of each mapped value. https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
export function flatMap<T, U>(iterator: Source<T>, mapper: Callback<T, Flattenable<U>>): IteratorHelper<U> {
  const iterated = getIteratorForCallback<T>(METHOD, iterator, mapper);
  let counter = 0;
  let inner: IteratorRecord<U> | undefined;
  return createIteratorFromClosure(
    METHOD,
    () => {
      for (;;) {
        // Stepping the source stays outside the `try`: a source that throws is not closed.
        const value = inner ? undefined : iteratorStepValue(iterated);
        if (isDone(value)) return value;
        try {
          if (!inner) inner = getIteratorFlattenable(METHOD, mapper(value as T, counter++), "the callback's result");
          const item = iteratorStepValue(inner);
          if (!isDone(item)) return item;
        } catch (error) {
          throw iteratorCloseOnError(iterated, error);
        }
        inner = undefined;
      }
    },
    () => iteratorCloseAll([iterated, inner]),
  );
}
