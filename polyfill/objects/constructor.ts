import {
  ArrayConstructor,
  construct,
  defineProperty,
  getPrototypeOf,
  ObjectPrototype,
  setPrototypeOf,
} from '../intrinsics.js';
import { typeError } from '../operations/errors.js';
import { setNameAndLength } from '../operations/properties.js';
import { inheritsFrom, isObject } from '../operations/values.js';
import { Strict } from './strict.js';

export type IteratorClass = (new () => object) & { prototype: object };

const refuseCall = (): never => {
  throw typeError('Iterator', 'the class needs new');
};

/** https://tc39.es/ecma262/#sec-iterator. `onCall` answers a call without `new`, given its receiver. */
export const createIteratorConstructor = (
  prototype: object,
  onCall: (receiver: object) => object = refuseCall,
): IteratorClass => {
  const Iterator = Strict._toConstructor((instance, newTarget) => {
    if (!newTarget) return onCall(instance);
    if (newTarget === Iterator) throw typeError('Iterator', 'the class is abstract');
    // The engine has made `instance` from newTarget.prototype. If that was not an object, it used the
    // Object.prototype of newTarget's realm where that realm's Iterator.prototype is due.
    const chosen = getPrototypeOf(instance);
    if (getPrototypeOf(chosen) !== null) return instance;
    // An array falls back on another prototype, which tells the cases apart and leads to the realm.
    const array = construct(ArrayConstructor, [], newTarget as ArrayConstructor) as unknown[];
    if (getPrototypeOf(array) === chosen) return instance;
    return setPrototypeOf(
      instance,
      chosen === ObjectPrototype ? prototype : getPrototypeOf(getPrototypeOf(array.keys())),
    );
  });
  setNameAndLength(Iterator, 'Iterator', 0);
  return defineProperty(Iterator as IteratorClass, 'prototype', {
    __proto__: null,
    value: prototype,
    writable: false,
  } as PropertyDescriptor);
};

/**
 * A subclass in ES5 style makes its instance itself, and then calls its parent on that, without `new`.
 * The standard refuses that call. This constructor lets it through.
 */
/* istanbul ignore next -- the standard has no such call, so the suite cannot make one */
export const createLenientConstructor = (prototype: object): IteratorClass =>
  createIteratorConstructor(prototype, (receiver) => {
    const parent = isObject(receiver) && getPrototypeOf(receiver);
    return parent && inheritsFrom(parent, prototype) ? receiver : refuseCall();
  });
