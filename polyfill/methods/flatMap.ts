import { createHelper } from '../objects/helper.js';
import { getIteratorForCallback } from '../operations/arguments.js';
import { iteratorCloseAll, iteratorCloseOnError } from '../operations/close.js';
import { getIteratorFlattenable } from '../operations/get-iterator.js';
import { isDone, type Done, type IteratorRecord, type Link } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Callback, Flattenable, IteratorHelper, Source } from '../types.js';

const METHOD = 'Iterator.prototype.flatMap';

interface Flattening<T, U> {
  readonly mapper: Callback<T, Flattenable<U>>;
  inner: IteratorRecord<U> | undefined;
}

const step = <T, U>(link: Link<T, Flattening<T, U>, U>): U | Done => {
  const flattening = link.argument;
  for (;;) {
    if (flattening.inner === undefined) {
      const value = iteratorStepValue(link);
      if (isDone(value)) return value;
      const { mapper } = flattening;
      try {
        flattening.inner = getIteratorFlattenable(METHOD, mapper(value, link.counter++), "the callback's result");
      } catch (error) {
        throw iteratorCloseOnError(link, error);
      }
    }
    try {
      const item = iteratorStepValue(flattening.inner);
      if (!isDone(item)) return item;
    } catch (error) {
      throw iteratorCloseOnError(link, error);
    }
    flattening.inner = undefined;
  }
};

/** Lazily yields the items of each mapped value. https://tc39.es/ecma262/#sec-iterator.prototype.flatmap */
export function flatMap<T, U>(iterator: Source<T>, mapper: Callback<T, Flattenable<U>>): IteratorHelper<U> {
  return createHelper<T, Flattening<T, U>, U>(
    getIteratorForCallback<T>(METHOD, iterator, mapper),
    { mapper, inner: undefined },
    step,
    (link) => iteratorCloseAll([link, link.argument.inner]),
  );
}
