// Sandboxes and mini-program hosts wrap each file in a function whose parameters hide the usual names of the
// global object, or bind them to a stand-in. Some engines have none of those names.

import { defineProperty, deleteProperty, ObjectPrototype, toObject } from '../intrinsics.js';
import { findNamedGlobal } from './named-global.js';

declare const iteratorExactGlobal: object;

/**
 * A name that is not declared is looked up on the global object, which inherits from `Object.prototype`. So a
 * getter that is there for a moment receives it. Unlike `Function('return this')`, that is allowed under any CSP.
 */
const findWithoutName = (): object => {
  try {
    defineProperty(ObjectPrototype, 'iteratorExactGlobal', {
      __proto__: null,
      get(): unknown {
        return this;
      },
      configurable: true,
    } as PropertyDescriptor);
    return iteratorExactGlobal;
  } catch {
    // The iterators can still get their methods.
    return {};
  } finally {
    delete (ObjectPrototype as { iteratorExactGlobal?: object }).iteratorExactGlobal;
  }
};

// A stand-in may inherit or copy the built-ins, but only a global object has an `undefined` that cannot be deleted.
// Asking for a descriptor instead can abort Node, in a `vm` context whose `Object.prototype` has a `get`.
export const globalObject = /* @__PURE__ */ ((): object => {
  const named = findNamedGlobal() as { Object?: unknown } | undefined;
  return named && named.Object === toObject && !deleteProperty(named, 'undefined') ? named : findWithoutName();
})();
