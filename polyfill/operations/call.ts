// Calling a program's function with a given `this`. The lowered build uses call.lowered.ts in this
// file's place.
//
// A program can see the look-up in `method.call(receiver)`, and a bound `call` or `Reflect.apply` is
// two to four times as slow outside V8. But `super._target()` calls what a private object holds, with
// the `this` of the running method, and that method has the original `call` as its own property.

import { arrayNext, arrayValues, functionCall } from '../intrinsics.js';
import { defineValue } from './properties.js';

/** A function that is used as `caller.call(receiver)`. */
type Caller = (this: unknown) => unknown;

const toCaller = <Owner extends { _target: Caller }>(owner: Owner): Caller =>
  defineValue(owner._target, 'call', functionCall);

class Holder {
  /** `call` puts its function here. The property is there from the start, so that no inherited setter is met. */
  static _target(): void {}
}

/** It is in a class, whose body is strict in any bundle, so that a primitive `this` is not boxed. */
const callHeld = /* @__PURE__ */ toCaller(
  class extends Holder {
    static _target(): unknown {
      return super._target();
    }
  },
);

/** https://tc39.es/ecma262/#sec-call, with no arguments. */
export const call = (method: unknown, receiver: unknown): unknown => {
  Holder._target = method as Caller;
  try {
    return callHeld.call(receiver);
  } finally {
    Holder._target = undefined as never;
  }
};

// The three commonest built-ins each have a call site of their own, where an engine can inline them.
// A function that made these callers would give them one site to share.

export const callArrayValues = /* @__PURE__ */ toCaller({
  __proto__: { _target: arrayValues },
  _target(): unknown {
    return super._target();
  },
});

export const callArrayNext = /* @__PURE__ */ toCaller({
  __proto__: { _target: arrayNext },
  _target(): unknown {
    return super._target();
  },
});

export const generatorNext = /* @__PURE__ */ ((): unknown => {
  try {
    return (function* () {})().next;
  } catch {
    // A compiler has rewritten the generator for a runtime that is not there.
    /* istanbul ignore next -- no engine does that */
    return undefined;
  }
})();

export const callGeneratorNext = /* @__PURE__ */ toCaller({
  __proto__: { _target: generatorNext },
  _target(): unknown {
    return super._target();
  },
});
