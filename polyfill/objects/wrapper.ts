import { call, IteratorPrototype } from '../intrinsics.js';
import { getReturnMethod } from '../operations/close.js';
import { onUnknownReceiver } from '../operations/realms.js';
import { iteratedOf } from '../operations/slots.js';
import { createIteratorPrototype } from './prototypes.js';

const wrapperMethods = {
  next(this: unknown, argument?: unknown): unknown {
    const iterated = iteratedOf(this);
    return iterated
      ? call(iterated.next, iterated.iterator)
      : onUnknownReceiver(this, 'next', 'iterator-exact wrapper', argument);
  },

  return(this: unknown, argument?: unknown): unknown {
    const iterated = iteratedOf(this);
    if (!iterated) return onUnknownReceiver(this, 'return', 'iterator-exact wrapper', argument);
    const close = getReturnMethod(iterated.method, iterated.iterator);
    return close === undefined ? { value: undefined, done: true } : call(close, iterated.iterator);
  },
};

/** https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%-object */
export const createWrapperPrototype = (parent: object): object => createIteratorPrototype(parent, wrapperMethods);

export const WrapperPrototype = /* @__PURE__ */ createWrapperPrototype(IteratorPrototype);
