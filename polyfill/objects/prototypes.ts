import { IteratorPrototype, setPrototypeOf, toStringTagSymbol } from '../intrinsics.js';
import { defineValue, setNameAndLength } from '../operations/properties.js';
import type { SlotClass } from '../operations/slots.js';

/**
 * Turns a class's prototype into that of helpers or of wrappers. `new` is the fastest way to an object
 * with a slot, and with `constructor` gone nothing leads back to the class.
 */
export const setUpPrototype = (
  Class: SlotClass,
  methods: Record<'next' | 'return', object>,
  tag?: string,
): SlotClass => {
  const prototype = setPrototypeOf(Class.prototype, IteratorPrototype);
  delete prototype.constructor;
  defineValue(prototype, 'next', setNameAndLength(methods.next, 'next', 0), true);
  defineValue(prototype, 'return', setNameAndLength(methods.return, 'return', 0), true);
  if (tag) defineValue(prototype, toStringTagSymbol, tag);
  return Class;
};
