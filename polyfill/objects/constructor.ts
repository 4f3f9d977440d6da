import { ArrayConstructor, construct, create, defineProperty, getPrototypeOf, ObjectPrototype } from '../intrinsics.js';
import { typeError } from '../operations/errors.js';
import { setNameAndLength } from '../operations/properties.js';

/** https://tc39.es/ecma262/#sec-iterator */
export const createIteratorConstructor = (prototype: object): object => {
  function Iterator(this: object): object {
    'use strict';
    const newTarget: unknown = new.target;
    if (!newTarget || newTarget === Iterator) {
      throw typeError('Iterator', 'the class is abstract; extend it, or use Iterator.from');
    }
    // The engine has made `this` from newTarget.prototype. If that was not an object, it used the
    // Object.prototype of newTarget's realm where that realm's Iterator.prototype is due.
    const chosen = getPrototypeOf(this);
    if (getPrototypeOf(chosen) !== null) return this;
    // An array falls back on another prototype, which tells the cases apart and leads to the realm.
    const array = construct(ArrayConstructor, [], newTarget as ArrayConstructor) as unknown[];
    if (getPrototypeOf(array) === chosen) return this;
    return create(chosen === ObjectPrototype ? prototype : getPrototypeOf(getPrototypeOf(array.keys())));
  }
  setNameAndLength(Iterator, 'Iterator', 0);
  return defineProperty(Iterator, 'prototype', {
    __proto__: null,
    value: prototype,
    writable: false,
  } as PropertyDescriptor);
};
