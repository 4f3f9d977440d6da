import { createHelper } from '../objects/helper.js';
import { getIteratorForCallback } from '../operations/arguments.js';
import { iteratorCloseAll, iteratorCloseOnError } from '../operations/close.js';
import { getIteratorFlattenable } from '../operations/get-iterator.js';
import { isDone, type Done, type IteratorRecord, type Link } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Callback, Flattenable, IteratorHelper, Source } from '../types.js';

const METHOD = 'Iterator.prototype.flatMap';

/** The link's `argument` is the inner iterator, while there is one. */
type Flattening<T, U> = Link<T, IteratorRecord<U> | undefined, U>;

/** Lazily yields the items of each mapped value. https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
export function flatMap<T, U>(iterator: Source<T>, mapper: Callback<T, Flattenable<U>>): IteratorHelper<U> {
  const step = (link: Flattening<T, U>): U | Done => {
    for (let inner = link.argument; ; inner = undefined) {
      // Stepping the source stays outside the `try`: a source that throws is not closed.
      const value = inner ? undefined : iteratorStepValue(link);
      if (isDone(value)) return value;
      try {
        if (!inner) {
          const mapped = mapper(value as T, link.counter++);
          inner = link.argument = getIteratorFlattenable<U>(METHOD, mapped, "the callback's result");
        }
        const item = iteratorStepValue(inner);
        if (!isDone(item)) return item;
      } catch (error) {
        throw iteratorCloseOnError(link, error);
      }
    }
  };
  return createHelper(getIteratorForCallback<T>(METHOD, iterator, mapper), undefined, step, (link) =>
    iteratorCloseAll([link, link.argument]),
  );
}
