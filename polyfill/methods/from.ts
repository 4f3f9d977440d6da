import { call, isPrototypeOf, IteratorPrototype } from '../intrinsics.js';
import { WrapperPrototype } from '../objects/wrapper.js';
import { getIteratorFlattenable } from '../operations/get-iterator.js';
import { createWithIterated } from '../operations/slots.js';
import type { Flattenable } from '../types.js';

/** `from` for the Iterator whose prototype is `prototype`. */
export const fromFor = (prototype: object, wrapperPrototype: object, value: unknown): object => {
  const iterated = getIteratorFlattenable('Iterator.from', value, 'the argument', true);
  return call(isPrototypeOf, prototype, iterated.iterator)
    ? iterated.iterator
    : createWithIterated(wrapperPrototype, iterated);
};

/**
 * Gives an iterator that inherits from the built-in iterator prototype, wrapping if it must.
 * https://tc39.es/ecma262/#sec-iterator.from
 */
export const from = <T>(value: Flattenable<T> | Iterable<T>): IteratorObject<T, undefined, unknown> =>
  fromFor(IteratorPrototype, WrapperPrototype, value) as IteratorObject<T, undefined, unknown>;
