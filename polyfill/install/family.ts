// The results of all lazy methods must have one prototype, though the methods may come from several copies of
// this library: an ES module and a CommonJS one, say. `missing` may not replace another copy's methods, as `auto`
// does. So the first copy leads, and the others hand it their helpers, to be wrapped in one of its own.

import { apply, getProperty, IteratorPrototype, toObject, toStringTagSymbol, type AnyFunction } from '../intrinsics.js';
import { sharedByCopies, SHARING_RECEIVER } from '../objects/accessors.js';
import { createHelper, StandardHelper } from '../objects/helper.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { iteratorStepValue } from '../operations/step.js';

/** Other releases read this too, so it can only grow. */
interface Shared {
  adopt?: (helper: object) => object;
}

/** No program can reach `helper` or tell it from the result, which passes on each step and each close. */
const adopt = (helper: object): object =>
  createHelper(getIteratorDirect('Iterator Helper', helper), undefined, iteratorStepValue);

/** The record of the copy that defined the tag, or ours if that is yet to be done. An engine's tag gives a spare object. */
const findShared = (): Shared =>
  toObject(getProperty(IteratorPrototype, toStringTagSymbol, SHARING_RECEIVER) || sharedByCopies);

/** A lazy method's algorithm, made to give helpers of the leading copy. */
export const joinFamily = (algorithm: unknown): unknown => {
  const shared = findShared();
  const leader = shared.adopt || (shared.adopt = adopt);
  if (leader === adopt) return algorithm;
  return (...list: unknown[]) => leader(apply(algorithm as AnyFunction, undefined, list) as object);
};

/** What repairing needs to know of our lazy methods. A bundle with none of them does without it. */
export interface Family {
  _prototype: object;
  /** Call it once every lazy method in the realm is this copy's. */
  _lead(): void;
}

export const family = /* @__PURE__ */ ((): Family => ({
  _prototype: StandardHelper.prototype,
  _lead() {
    findShared().adopt = adopt;
  },
}))();
