// The decision of `missing`: what is there stays, and is never called.

import { findConstructor, findGlobalConstructor } from '../detect/realm.js';
import { getOwnPropertyDescriptor, IteratorPrototype, toStringTagSymbol } from '../intrinsics.js';
import type { Method } from '../objects/builtin-method.js';
import { createIteratorConstructor } from '../objects/constructor.js';
import { append, createList, type List } from '../operations/lists.js';
import { installWith, ownerFor, type Decision } from './installer.js';

export const installMissing = (wanted: List<Method>, addsGlobal?: boolean): Decision =>
  installWith((isGlobal) => {
    const constructor = findConstructor() || createIteratorConstructor(IteratorPrototype);
    const methods = createList<Method>();
    for (let index = 0; index < wanted.length; index++) {
      const method = wanted[index];
      const hasHome = isGlobal || !method._isStatic;
      if (hasHome && !getOwnPropertyDescriptor(ownerFor(method, constructor), method._key)) append(methods, method);
    }
    return {
      _constructor: constructor,
      _definesGlobal: isGlobal && !findGlobalConstructor(),
      _definesConstructorAccessor: !getOwnPropertyDescriptor(IteratorPrototype, 'constructor'),
      _definesTagAccessor: !getOwnPropertyDescriptor(IteratorPrototype, toStringTagSymbol),
      _methods: methods,
    };
  }, addsGlobal);
