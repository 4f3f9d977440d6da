// The apparatus of the probes: a source that records what is done to it, and a way to hand that
// source to any feature.

import type { Feature } from '../features.js';
import { getPrototypeOf, iteratorSymbol, type AnyFunction } from '../intrinsics.js';
import { keyOf, ownerOf } from './realm.js';

export interface Spy {
  steps: number;
  closes: number;
  next: unknown;
  return: unknown;
}

/** What a probe gets back from a lazy method or from `from`. */
export interface Made {
  next(): IteratorResult<unknown>;
  return(): IteratorResult<unknown>;
}

/** An iterable iterator of two values, so that no probe can run long. It inherits no helpers. */
export const createSpy = (onClose?: (argumentCount: number) => void): Spy => {
  const spy = {
    steps: 0,
    closes: 0,
    next: () => ({ done: ++spy.steps > 2, value: 1 }),
    return(): object {
      spy.closes++;
      if (onClose) onClose(arguments.length);
      return {};
    },
    [iteratorSymbol]: (): unknown => spy,
  };
  return spy;
};

export const callMethod = (feature: Feature, receiver: unknown, ...args: unknown[]): Made =>
  (ownerOf(feature) as Record<PropertyKey, AnyFunction>)[keyOf(feature)].apply(receiver, args) as Made;

/** Calls the feature on `spy`, with valid arguments. For `flatMap`, the spy is the inner iterator too. */
export const applyTo = (feature: Feature, spy: Spy): Made =>
  feature.isStatic
    ? callMethod(feature, ownerOf(feature), feature.takes === 'iterable' ? spy : [spy])
    : callMethod(feature, spy, feature.takes === 'callback' ? () => feature.name !== 'every' && spy : 1);

/** The same, then takes the first step if the feature has not done so itself. */
export const start = (feature: Feature, spy: Spy): Made => {
  const made = applyTo(feature, spy);
  if (feature.lazy || feature.isStatic) made.next();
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

export const throwsTypeError = (action: () => unknown): boolean => errorOf(action) instanceof TypeError;

/** The prototype of what a lazy feature returns, unless it is too broken to say. */
export const resultPrototypeOf = (feature: Feature): unknown => {
  let prototype;
  errorOf(() => (prototype = getPrototypeOf(applyTo(feature, createSpy()))));
  return prototype;
};
