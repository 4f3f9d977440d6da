import { call, IteratorPrototype } from '../intrinsics.js';
import { getReturnMethod } from '../operations/close.js';
import { callInOwnRealm } from '../operations/realms.js';
import { iteratedOf } from '../operations/slots.js';
import { callNext } from '../operations/step.js';
import { createIteratorPrototype } from './prototypes.js';

const wrapperMethods = {
  next(this: unknown, argument?: unknown): unknown {
    'use strict';
    const iterated = iteratedOf(this);
    return iterated ? callNext(iterated) : callInOwnRealm(this, 'next', 'iterator-exact wrapper', argument);
  },

  return(this: unknown, argument?: unknown): unknown {
    'use strict';
    const iterated = iteratedOf(this);
    if (!iterated) return callInOwnRealm(this, 'return', 'iterator-exact wrapper', argument);
    const close = getReturnMethod(iterated.method, iterated.iterator);
    return close === undefined ? { value: undefined, done: true } : call(close, iterated.iterator);
  },
};

/** https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%-object */
export const createWrapperPrototype = (parent: object): object => createIteratorPrototype(parent, wrapperMethods);

export const WrapperPrototype = /* @__PURE__ */ createWrapperPrototype(IteratorPrototype);
