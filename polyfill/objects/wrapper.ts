import { call } from '../operations/call.js';
import { onUnknownReceiver } from '../operations/realms.js';
import type { IteratorRecord } from '../operations/records.js';
import { Wrapper } from '../operations/slots.js';
import { getReturnMethod } from '../operations/values.js';
import { setUpPrototype } from './prototypes.js';

const wrapperMethods = {
  next(this: unknown, argument?: unknown): unknown {
    const iterated = Wrapper._read(this);
    if (!iterated) return onUnknownReceiver(this, 'next', 'iterator-exact wrapper', argument);
    return call(iterated._next, iterated._receiver);
  },

  return(this: unknown, argument?: unknown): unknown {
    const iterated = Wrapper._read(this);
    if (!iterated) return onUnknownReceiver(this, 'return', 'iterator-exact wrapper', argument);
    const close = getReturnMethod(iterated._method, iterated._iterator);
    return close === undefined ? { value: undefined, done: true } : call(close, iterated._iterator);
  },
};

/** A wrapper's `next` only passes the call on. So a record that has it steps what is wrapped, and still closes the wrapper. */
export const skipWrapper = (record: IteratorRecord): void => {
  const wrapped = record._next === wrapperMethods.next && Wrapper._read(record._receiver);
  if (!wrapped) return;
  record._next = wrapped._next;
  record._receiver = wrapped._receiver;
};

/** https://tc39.es/ecma262/#sec-%wrapforvaliditeratorprototype%-object */
export const StandardWrapper = /* @__PURE__ */ setUpPrototype(Wrapper, wrapperMethods);
