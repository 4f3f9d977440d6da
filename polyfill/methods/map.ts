import { createHelper } from '../objects/helper.js';
import { getIteratorForCallback } from '../operations/arguments.js';
import { iteratorCloseOnError } from '../operations/close.js';
import type { IteratorRecord, Link } from '../operations/records.js';
import type { Algorithm } from '../types/algorithm.js';
import type { Callback } from '../types/index.js';

/** The body of the closure's loop. `value` is what IteratorStepValue gave, and the result is yielded. */
const onValue = <T, U>(link: Link<T, Callback<T, U>, U>, value: T): U => {
  const mapper = link._argument;
  try {
    return mapper(value, link._counter++);
  } catch (error) {
    throw iteratorCloseOnError(link, error);
  }
};

/** https://tc39.es/ecma262/#sec-iterator.prototype.map */
export const map: Algorithm<'map'> = (iterator, mapper) => {
  const link: IteratorRecord & Partial<Link> = getIteratorForCallback('Iterator.prototype.map', iterator, mapper);
  link._onValue = onValue;
  return createHelper(link, mapper);
};
