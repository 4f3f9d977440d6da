import { defineProperty, getOwnPropertyDescriptor, setProperty, toStringTagSymbol } from '../intrinsics.js';
import { typeError } from '../operations/errors.js';
import { defineValue, setNameAndLength } from '../operations/properties.js';
import { requireReceiver } from '../operations/values.js';
import { Strict } from './strict.js';

/** The setter is https://tc39.es/ecma262/#sec-SetterThatIgnoresPrototypeProperties */
export const defineAccessor = (home: object, key: PropertyKey, name: string, value: unknown): void => {
  const setterName = 'set ' + name;
  const set = Strict._toMethod((receiver, assigned) => {
    const object = requireReceiver(setterName, receiver);
    const isSet =
      object !== home &&
      (getOwnPropertyDescriptor(object, key)
        ? setProperty(object, key, assigned)
        : defineValue(object, key, assigned, true, true));
    if (!isSet) throw typeError(setterName, 'the property is read-only');
  });
  defineProperty(home, key, {
    __proto__: null,
    get: setNameAndLength(() => value, 'get ' + name, 0),
    set: setNameAndLength(set, setterName, 1),
    enumerable: false,
    configurable: true,
  } as PropertyDescriptor);
};

/** https://tc39.es/ecma262/#sec-iterator.prototype.constructor, and the tag. */
export const defineAccessors = (prototype: object, constructor: object): void => {
  defineAccessor(prototype, 'constructor', 'constructor', constructor);
  defineAccessor(prototype, toStringTagSymbol, '[Symbol.toStringTag]', 'Iterator');
};
