import { inheritsFrom, isObject } from '../../operations/values.js';
import { createWrapper } from '../objects/helper.js';
import { BasePrototype, createWrapperPrototype } from '../objects/prototypes.js';
import { getIteratorFlattenable } from '../operations/get-iterator.js';
import type { AsyncFlattenable, AsyncIteratorHelper } from '../types.js';

const WrapperPrototype = /* @__PURE__ */ createWrapperPrototype(BasePrototype);

/** `from` for the iterators that inherit from `prototype`. */
export const fromFor = (prototype: object, wrapperPrototype: object, value: unknown): object => {
  if (isObject(value) && inheritsFrom(value, prototype)) return value;
  const source = getIteratorFlattenable('AsyncIterator.from', value, 'the argument', true);
  return inheritsFrom(source._iterator, prototype) ? source._iterator : createWrapper(wrapperPrototype, source);
};

/** Makes an async iterator of an iterable or an iterator, async or sync, for the other functions to take. */
export const from = <T>(value: AsyncFlattenable<T> | Iterable<T | PromiseLike<T>>): AsyncIteratorHelper<T> =>
  fromFor(BasePrototype, WrapperPrototype, value) as AsyncIteratorHelper<T>;
