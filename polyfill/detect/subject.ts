// The apparatus of the probes: a source that records what is done to it, and a way to hand that
// source to any feature.

import { Takes, type Feature } from '../features.js';
import { getPrototypeOf, iteratorSymbol, TypeErrorConstructor, type AnyFunction } from '../intrinsics.js';
import { keyOf, ownerOf } from './realm.js';

export interface Spy {
  reads: number;
  closes: number;
  onClose(argumentCount: number): unknown;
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
    reads: 0,
    closes: 0,
    onClose: () => 0,
    next: () => ({
      // A faulty method may go on stepping for ever.
      done: ++steps > 9 ? fail() : steps > 2,
      get value(): number {
        spy.reads++;
        return 1;
      },
    }),
    return(): object {
      spy.closes++;
      spy.onClose(arguments.length);
      return {};
    },
    [iteratorSymbol]: () => spy,
  };
  return spy;
};

export const callMethod = (feature: Feature, receiver: unknown, ...args: unknown[]): Made =>
  (ownerOf(feature) as Record<PropertyKey, AnyFunction>)[keyOf(feature)].apply(
    feature.isStatic ? ownerOf(feature) : receiver,
    args,
  ) as Made;

/** Calls the feature on `spy`, with valid arguments. For `flatMap`, the spy is the inner iterator too. */
export const applyTo = (feature: Feature, spy: Spy): Made =>
  feature.isStatic
    ? callMethod(feature, spy, feature.takes === Takes.Iterable ? spy : [spy])
    : feature.takes === Takes.Callback
      ? callMethod(feature, spy, () => feature.name !== 'every' && spy, 0)
      : callMethod(feature, spy, 1, feature.takes === Takes.Value ? 1 : undefined);

export const returnsIterator = (feature: Feature): boolean => feature.lazy || feature.isStatic;

/** `applyTo`, then takes the first step if the feature has not done so itself. */
export const start = (feature: Feature, spy: Spy): Made => {
  const made = applyTo(feature, spy);
  if (returnsIterator(feature)) made.next();
  return made;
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

export const throwsTypeError = (action: () => unknown): boolean => errorOf(action) instanceof TypeErrorConstructor;

/** The prototype of what a lazy feature returns, unless it is too broken to say. */
export const resultPrototypeOf = (feature: Feature): unknown => {
  let prototype;
  errorOf(() => (prototype = getPrototypeOf(applyTo(feature, createSpy()))));
  return prototype;
};
