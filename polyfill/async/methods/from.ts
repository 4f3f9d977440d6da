import { inheritsFrom, isObject } from '../../operations/values.js';
import { createWrapper } from '../objects/helper.js';
import { BasePrototype, createWrapperPrototype } from '../objects/prototypes.js';
import { openIterable } from '../sources/iterable.js';
import type { AsyncFlattenable, AsyncItem, AsyncIteratorHelper } from '../types.js';

const WrapperPrototype = /* @__PURE__ */ createWrapperPrototype(BasePrototype);

/** `from` for the iterators that inherit from `prototype`. */
export const fromFor = (prototype: object, wrapperPrototype: object, value: unknown): object => {
  if (isObject(value) && inheritsFrom(value, prototype)) return value;
  const source = openIterable('AsyncIterator.from', value, 'the argument');
  return inheritsFrom(source._iterator, prototype) ? source._iterator : createWrapper(wrapperPrototype, source);
};

/** Makes an async iterator of an iterable or an iterator, async or sync, for the other functions to take. */
export function from<T>(value: AsyncFlattenable<T> | Iterable<T | PromiseLike<T>>): AsyncIteratorHelper<T>;
export function from<Input extends AsyncFlattenable<unknown> | string>(
  value: Input,
): AsyncIteratorHelper<AsyncItem<Input>>;
export function from(value: unknown): object {
  return fromFor(BasePrototype, WrapperPrototype, value);
}
