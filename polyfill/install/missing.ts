// The decision of `missing`: what is there stays, and is never called.

import { globalObject } from '../detect/global-object.js';
import { findConstructor, lacksGlobal } from '../detect/realm.js';
import { getOwnPropertyDescriptor, IteratorPrototype } from '../intrinsics.js';
import { defineAccessors } from '../objects/accessors.js';
import type { Method } from '../objects/builtin-method.js';
import { createIteratorConstructor } from '../objects/constructor.js';
import type { List } from '../operations/lists.js';
import { describeValue, type Define } from '../operations/properties.js';
import { carryOut } from './installer.js';

/** Where there is no global and none is added, only `constructor` leads to the static methods. */
export const installMissing = (methods: List<Method>, addsGlobal = lacksGlobal()): void => {
  const constructor = findConstructor() || createIteratorConstructor(IteratorPrototype);
  carryOut((define) => {
    const add: Define = (owner, key, descriptor) => {
      if (!getOwnPropertyDescriptor(owner, key)) define(owner, key, descriptor);
    };
    defineAccessors(add, IteratorPrototype, constructor);
    if (addsGlobal) define(globalObject, 'Iterator', describeValue(constructor, true));
    for (let index = 0; index < methods.length; index++) methods[index](add, constructor);
  });
};
