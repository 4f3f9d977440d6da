import { defineProperty, getOwnPropertyDescriptor, setProperty, toStringTagSymbol } from '../intrinsics.js';
import { typeError } from '../operations/errors.js';
import { defineValue, setNameAndLength } from '../operations/properties.js';
import { requireReceiver } from '../operations/values.js';
import { Strict } from './strict.js';

/** As the receiver of one of our getters, it asks for `sharedByCopies`. No ordinary read has a string as its receiver. */
export const SHARING_RECEIVER = 'iterator-exact';

/** Where the copies of this library in one realm meet: see install/family.ts. A property would be visible. */
export const sharedByCopies = { __proto__: null };

/** The setter is https://tc39.es/ecma262/#sec-SetterThatIgnoresPrototypeProperties */
export const defineAccessor = (home: object, key: PropertyKey, name: string, value: unknown): void => {
  const get = Strict._toMethod((receiver) => (receiver === SHARING_RECEIVER ? sharedByCopies : value));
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
    get: setNameAndLength(get, 'get ' + name, 0),
    set: setNameAndLength(set, setterName, 1),
    enumerable: false,
    configurable: true,
  } as PropertyDescriptor);
};

/** https://tc39.es/ecma262/#sec-iterator.prototype.constructor */
export const defineConstructorAccessor = (prototype: object, constructor: object): void =>
  defineAccessor(prototype, 'constructor', 'constructor', constructor);

/** https://tc39.es/ecma262/#sec-iterator.prototype-%symbol.tostringtag% */
export const defineTagAccessor = (prototype: object): void =>
  defineAccessor(prototype, toStringTagSymbol, '[Symbol.toStringTag]', 'Iterator');
