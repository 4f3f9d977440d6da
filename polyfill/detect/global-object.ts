// Sandboxes and mini-program hosts wrap each file in a function whose parameters hide the usual names of the
// global object, or bind them to a stand-in. Some engines have none of those names.

import { defineProperty, deleteProperty, ObjectPrototype, toObject } from '../intrinsics.js';

declare const self: unknown;
declare const global: unknown;
declare const iteratorExactGlobal: object;

/**
 * A stand-in may inherit or copy the built-ins, but only a global object has an `undefined` that cannot be deleted.
 * Asking for a descriptor instead can abort Node, in a `vm` context whose `Object.prototype` has a `get`.
 */
const ifReal = (candidate: unknown): object | undefined => {
  const object = toObject(candidate);
  return object.Object === toObject && !deleteProperty(object, 'undefined') ? object : undefined;
};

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

export const globalObject = /* @__PURE__ */ (() =>
  ifReal(typeof globalThis === 'object' && globalThis) ||
  ifReal(typeof self === 'object' && self) ||
  ifReal(typeof global === 'object' && global) ||
  findWithoutName())();
