// Calling a program's function with a given `this`. The lowered build uses call.lowered.ts in this
// file's place.
//
// A program can see the look-up in `method.call(receiver)`, and a bound `call` or `Reflect.apply` is
// two to four times as slow outside V8. But `super.target()` calls what a private object holds, with
// the `this` of the running method, and that method has the original `call` as its own property.

import { ArrayIteratorPrototype, functionCall, setPrototypeOf } from '../intrinsics.js';
import { defineValue } from './properties.js';

class Targets {
  declare static _any: () => unknown;
  declare static _arrayNext: () => unknown;
}

/** A class, because its body is strict in any bundle, so that a primitive `this` is not boxed. */
class Callers extends Targets {
  static _callAny(this: unknown): unknown {
    return super._any();
  }

  static _callArrayNext(this: unknown): unknown {
    return super._arrayNext();
  }
}

// With no prototype, nothing inherited can get in the way of an assignment.
const targets: Record<'_any' | '_arrayNext', unknown> = setPrototypeOf(Targets, null);
const arrayNext = (targets._arrayNext = ArrayIteratorPrototype.next);
const callAny = /* @__PURE__ */ defineValue(Callers._callAny, 'call', functionCall);
const callArrayNext = /* @__PURE__ */ defineValue(Callers._callArrayNext, 'call', functionCall);

/** https://tc39.es/ecma262/#sec-call, with no arguments. */
export const call = (method: unknown, receiver: unknown): unknown => {
  targets._any = method;
  try {
    return callAny.call(receiver);
  } finally {
    targets._any = undefined;
  }
};

/**
 * `call`, for a `next` method. The commonest one has a call site to itself.
 * @inline
 */
export const callNext = (next: unknown, iterator: object): unknown =>
  next === arrayNext ? callArrayNext.call(iterator) : call(next, iterator);
