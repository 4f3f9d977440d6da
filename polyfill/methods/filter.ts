import { createHelper } from '../objects/helper.js';
import { getIteratorForCallback } from '../operations/arguments.js';
import { iteratorCloseOnError } from '../operations/close.js';
import { isDone, type Done, type Link } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Callback, Guard, IteratorHelper, Source } from '../types.js';

const step = <T>(link: Link<T, Callback<T, unknown>, T>): T | Done => {
  const predicate = link.argument;
  for (;;) {
    const value = iteratorStepValue(link);
    try {
      if (isDone(value) || predicate(value, link.counter++)) return value;
    } catch (error) {
      throw iteratorCloseOnError(link, error);
    }
  }
};

/** Lazily keeps the values that pass. https://tc39.es/ecma262/#sec-iterator.prototype.filter */
export function filter<T, S extends T>(iterator: Source<T>, predicate: Guard<T, S>): IteratorHelper<S>;
export function filter<T>(iterator: Source<T>, predicate: Callback<T, unknown>): IteratorHelper<T>;
export function filter<T>(iterator: Source<T>, predicate: Callback<T, unknown>): IteratorHelper<T> {
  return createHelper(getIteratorForCallback<T>('Iterator.prototype.filter', iterator, predicate), predicate, step<T>);
}
