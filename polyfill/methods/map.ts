import { createHelper } from '../objects/helper.js';
import { getIteratorForCallback } from '../operations/arguments.js';
import { iteratorCloseOnError } from '../operations/close.js';
import { isDone, type Done, type Link } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Callback, IteratorHelper, Source } from '../types.js';

const step = <T, U>(link: Link<T, Callback<T, U>, U>): U | Done => {
  const value = iteratorStepValue(link);
  if (isDone(value)) return value;
  const mapper = link.argument;
  try {
    return mapper(value, link.counter++);
  } catch (error) {
    throw iteratorCloseOnError(link, error);
  }
};

/** Lazily transforms each value. https://tc39.es/ecma262/#sec-iterator.prototype.map */
export function map<T, U>(iterator: Source<T>, mapper: Callback<T, U>): IteratorHelper<U> {
  return createHelper(getIteratorForCallback<T>('Iterator.prototype.map', iterator, mapper), mapper, step<T, U>);
}
