import { defineProperty, setPrototypeOf, toStringTagSymbol } from '../../intrinsics.js';
import { defineAccessor } from '../../objects/accessors.js';
import { Strict } from '../../objects/strict.js';
import { typeError } from '../../operations/errors.js';
import { setNameAndLength } from '../../operations/properties.js';
import { inheritsFrom, isObject } from '../../operations/values.js';

const NAME = 'AsyncIterator';

/** An abstract constructor for `prototype`, made as `Iterator` is. */
export const createConstructor = (prototype: object): object => {
  const constructor = Strict._toConstructor((instance, newTarget) => {
    const isInstance = isObject(instance) && inheritsFrom(instance, prototype);
    // A subclass that was compiled to ES5 calls it without `new`.
    if (newTarget ? newTarget === constructor : !isInstance) throw typeError(NAME, 'the class is abstract');
    return isInstance || isObject((newTarget as { prototype: unknown }).prototype)
      ? instance
      : setPrototypeOf(instance, prototype);
  });
  defineAccessor(prototype, 'constructor', 'constructor', constructor);
  defineAccessor(prototype, toStringTagSymbol, '[Symbol.toStringTag]', NAME);
  return defineProperty(setNameAndLength(constructor, NAME, 0), 'prototype', {
    __proto__: null,
    value: prototype,
    writable: false,
  } as PropertyDescriptor);
};
