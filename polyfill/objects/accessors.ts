import { defineProperty, getOwnPropertyDescriptor, setProperty, toStringTagSymbol } from '../intrinsics.js';
import { typeError } from '../operations/errors.js';
import { describeValue, setNameAndLength, type Define } from '../operations/properties.js';
import { requireReceiver } from '../operations/values.js';
import { Strict } from './strict.js';

/** As the receiver of one of our getters, it asks for `sharedByCopies`. No ordinary read has a string as its receiver. */
export const SHARING_RECEIVER = 'iterator-exact';

/** Where the copies of this library in one realm meet: see install/family.ts. A property would be visible. */
export const sharedByCopies = { __proto__: null };

/** The setter is https://tc39.es/ecma262/#sec-SetterThatIgnoresPrototypeProperties */
const describeAccessor = (home: object, key: PropertyKey, name: string, value: unknown): PropertyDescriptor => {
  /* istanbul ignore next -- the standard has no sharing, so the suite does not ask for it */
  const get = Strict._toMethod((receiver) => (receiver === SHARING_RECEIVER ? sharedByCopies : value));
  const setterName = 'set ' + name;
  const set = Strict._toMethod((receiver, assigned) => {
    const object = requireReceiver(setterName, receiver);
    const isSet =
      object !== home &&
      (getOwnPropertyDescriptor(object, key)
        ? setProperty(object, key, assigned)
        : defineProperty(object, key, describeValue(assigned, true, true)));
    if (!isSet) throw typeError(setterName, 'the property is read-only');
  });
  return {
    __proto__: null,
    get: setNameAndLength(get, 'get ' + name, 0),
    set: setNameAndLength(set, setterName, 1),
    enumerable: false,
    configurable: true,
  } as PropertyDescriptor;
};

/* istanbul ignore next -- only the async class uses it */
export const defineAccessor = (home: object, key: PropertyKey, name: string, value: unknown): object =>
  defineProperty(home, key, describeAccessor(home, key, name, value));

/** https://tc39.es/ecma262/#sec-iterator.prototype.constructor, and the tag. */
export const defineAccessors = (define: Define, prototype: object, constructor: object): void => {
  define(prototype, 'constructor', describeAccessor(prototype, 'constructor', 'constructor', constructor));
  define(
    prototype,
    toStringTagSymbol,
    describeAccessor(prototype, toStringTagSymbol, '[Symbol.toStringTag]', 'Iterator'),
  );
};
