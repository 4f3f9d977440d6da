import { IteratorPrototype } from '../intrinsics.js';
import { skipWrapper, StandardWrapper } from '../objects/wrapper.js';
import { getIteratorFlattenable, skipWrappersWith } from '../operations/get-iterator.js';
import type { SlotClass } from '../operations/slots.js';
import { inheritsFrom } from '../operations/values.js';
import type { Algorithm } from '../types/algorithm.js';

/** `from` for the Iterator whose prototype is `prototype`. */
export const fromFor = (prototype: object, Wrapper: SlotClass, value: unknown): object => {
  const iterated = getIteratorFlattenable('Iterator.from', value, 'the argument', true);
  skipWrappersWith(skipWrapper);
  return inheritsFrom(iterated._iterator, prototype) ? iterated._iterator : new Wrapper(iterated);
};

/** https://tc39.es/ecma262/#sec-iterator.from */
export const from: Algorithm<'from'> = (value) => fromFor(IteratorPrototype, StandardWrapper, value);
