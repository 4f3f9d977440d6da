import { defineProperty, getOwnPropertyDescriptor, toStringTagSymbol } from '../intrinsics.js';
import { requireReceiver } from '../operations/arguments.js';
import { typeError } from '../operations/errors.js';
import { defineValue, setNameAndLength } from '../operations/properties.js';

/** The setter is https://tc39.es/ecma262/#sec-SetterThatIgnoresPrototypeProperties */
const defineAccessor = (home: object, key: PropertyKey, name: string, value: unknown): void => {
  const { get, set } = {
    get: (): unknown => value,
    set(this: Record<PropertyKey, unknown>, assigned: unknown): void {
      'use strict';
      if (requireReceiver('set ' + name, this) === home) {
        throw typeError('set ' + name, 'the property is read-only on Iterator.prototype');
      }
      if (getOwnPropertyDescriptor(this, key)) this[key] = assigned;
      else defineValue(this, key, assigned, true, true);
    },
  };
  defineProperty(home, key, {
    __proto__: null,
    get: setNameAndLength(get, 'get ' + name, 0),
    set: setNameAndLength(set, 'set ' + name, 1),
    enumerable: false,
    configurable: true,
  } as PropertyDescriptor);
};

/** https://tc39.es/ecma262/#sec-iterator.prototype.constructor, and the tag. */
export const defineAccessors = (prototype: object, constructor: object): void => {
  defineAccessor(prototype, 'constructor', 'constructor', constructor);
  defineAccessor(prototype, toStringTagSymbol, '[Symbol.toStringTag]', 'Iterator');
};
