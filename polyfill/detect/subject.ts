// The apparatus of the probes: a source that records what is done to it, and a way to hand that
// source to any feature.

import { keyOf, Takes, type Feature } from '../features.js';
import { getPrototypeOf, iteratorSymbol, TypeErrorConstructor, type AnyFunction } from '../intrinsics.js';
import { ownerOf } from './realm.js';

export interface Spy {
  _reads: number;
  _closes: number;
  _argumentsToReturn: number;
  _onClose(): unknown;
  next: unknown;
  return: unknown;
}

/** What a probe gets back from a lazy method or from `from`. */
export interface Made {
  next(): IteratorResult<unknown>;
  return(): IteratorResult<unknown>;
}

export const fail = (): never => {
  throw fail;
};

/** An iterable iterator of two values, so that no probe can run long. It inherits no helpers. */
export const createSpy = (): Spy => {
  let steps = 0;
  const spy: Spy & Record<symbol, unknown> = {
    _reads: 0,
    _closes: 0,
    _argumentsToReturn: 0,
    _onClose: () => 0,
    next: () => ({
      // A faulty method may go on stepping for ever.
      done: ++steps > 9 ? fail() : steps > 2,
      get value(): number {
        spy._reads++;
        return 1;
      },
    }),
    return(): object {
      spy._closes++;
      spy._argumentsToReturn += arguments.length;
      spy._onClose();
      return {};
    },
    [iteratorSymbol]: () => spy,
  };
  return spy;
};

export const callMethod = (feature: Feature, receiver: unknown, args: unknown[]): Made =>
  (ownerOf(feature) as Record<PropertyKey, AnyFunction>)[keyOf(feature)].apply(receiver, args) as Made;

/** Calls the feature on `spy`, with valid arguments. For `flatMap`, the spy is the inner iterator too. */
export const applyTo = (feature: Feature, spy: Spy): Made =>
  feature._isStatic
    ? callMethod(feature, spy, [feature._takes === Takes.Iterable ? spy : [spy]])
    : feature._takes === Takes.Callback
      ? callMethod(feature, spy, [() => feature.name !== 'every' && spy, 0])
      : callMethod(feature, spy, [1, feature._takes === Takes.Value ? 1 : undefined]);

export const returnsIterator = (feature: Feature): boolean => feature._isLazy || feature._isStatic;

/** `applyTo`, then takes the first step if the feature has not done so itself. */
export const start = (feature: Feature, spy: Spy): Made => {
  const made = applyTo(feature, spy);
  if (returnsIterator(feature)) made.next();
  return made;
};

export const startAndClose = (feature: Feature, spy: Spy): void => {
  const made = start(feature, spy);
  if (returnsIterator(feature)) made.return();
};

/** What `action` throws, if anything. */
export const errorOf = (action: () => unknown): unknown => {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
};

/** A thrown `undefined` does not count. */
export const throws = (action: () => unknown): boolean => errorOf(action) !== undefined;

export const throwsTypeError = (action: () => unknown): boolean => errorOf(action) instanceof TypeErrorConstructor;

/** The prototype of what a lazy feature returns, unless it is too broken to say. */
export const resultPrototypeOf = (feature: Feature): unknown => {
  try {
    return getPrototypeOf(applyTo(feature, createSpy()));
  } catch {
    return undefined;
  }
};
