// The results of all lazy methods must have one prototype, though the methods may come from several copies of
// this library: an ES module and a CommonJS one, say. `missing` may not replace another copy's methods, as `auto`
// does. So the first copy leads, and the others hand it their helpers, to be wrapped in one of its own.

import { apply, getProperty, IteratorPrototype, toObject, toStringTagSymbol, type AnyFunction } from '../intrinsics.js';
import { sharedByCopies, SHARING_RECEIVER } from '../objects/accessors.js';
import { createHelper } from '../objects/helper.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Changes } from './installer.js';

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

/** A lazy method's algorithm, made to give helpers of the leading copy, if there is one. */
export const followFamily = (algorithm: unknown): unknown => {
  const leader = findShared().adopt;
  return leader
    ? (...list: unknown[]) => leader(apply(algorithm as AnyFunction, undefined, list) as object)
    : algorithm;
};

/** The same, for a copy that leaves some lazy methods to later ones. It leads if no other does. */
export const joinFamily = (algorithm: unknown): unknown => {
  const shared = findShared();
  if (!shared.adopt) shared.adopt = adopt;
  return shared.adopt === adopt ? algorithm : followFamily(algorithm);
};

/** A repair that defined any lazy method has made all of them this copy's. */
export const leadFamilyAfter = ({ _features: changed }: Changes): void => {
  for (let index = 0; index < changed.length; index++) if (changed[index]._isLazy) findShared().adopt = adopt;
};
