import { create } from '../intrinsics.js';
import { defineValue, setNameAndLength } from '../operations/properties.js';

/** The part that the helper prototype and the wrapper prototype have in common. */
export const createIteratorPrototype = (parent: object, methods: Record<'next' | 'return', object>): object => {
  const prototype = create(parent);
  defineValue(prototype, 'next', setNameAndLength(methods.next, 'next', 0), true);
  return defineValue(prototype, 'return', setNameAndLength(methods.return, 'return', 0), true);
};
