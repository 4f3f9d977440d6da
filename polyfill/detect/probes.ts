import { anyFeature, Takes, type Feature } from '../features.js';
import { defineProperty, iteratorSymbol, ownKeys, type AnyFunction } from '../intrinsics.js';
import { descriptorOf, isPresent } from './realm.js';
import {
  applyTo,
  callMethod,
  createSpy,
  errorOf,
  fail,
  resultPrototypeOf,
  returnsIterator,
  start,
  startAndClose,
  throws,
  throwsTypeError,
  type Made,
  type Spy,
} from './subject.js';

/** Gives true, or throws, if the feature has the fault. `spy` is new for each probe. */
export type Probe = (feature: Feature, spy: Spy) => boolean;

const checksArguments = (feature: Feature): boolean => !feature._isStatic && feature.length > 0;

/** Whether `next()` throws a TypeError while `action` has the helper close its source. */
const refusesReentry = (feature: Feature, spy: Spy, action: (helper: Made) => unknown): boolean => {
  let refused = false;
  const helper = applyTo(feature, spy);
  spy._onClose = () => {
    if (spy._closes < 2) refused = throwsTypeError(() => helper.next());
  };
  action(helper);
  return refused;
};

/** Whether a source that throws `fail` is closed, at once or by a later `return()`, or its error lost. */
const mishandlesBroken = (feature: Feature, spy: Spy): boolean => {
  let helper: Made | undefined;
  const error = errorOf(() => {
    helper = applyTo(feature, spy);
    helper.next();
  });
  if (feature._isLazy && helper) helper.return();
  return feature.name !== 'dispose' && (error !== fail || spy._closes > 0);
};

// Each probe is named for its fault, and reasons.ts says what the name means. None changes a
// built-in, even briefly, since that can slow the whole engine for good. Nor does any function here return
// an assignment, as `() => (x = f())` does: Qt's engine takes that for a tail call, and never assigns.

// A `prototype` shows a constructor, unless this engine or compiler gives one to every method.
export const loose: Probe = (feature, spy) => {
  const { enumerable, value } = descriptorOf(feature) as { enumerable: boolean; value: AnyFunction };
  return (
    enumerable || value.length !== feature.length || ('prototype' in value && !('prototype' in (spy.return as object)))
  );
};

// Engines reject a wrong type and a wrong range in different places.
export const leavesOpen: Probe = (feature, spy) => {
  const staysOpenAfter = (bad: unknown): boolean => {
    spy._closes = 0;
    return throws(() => callMethod(feature, spy, [bad, bad])) && spy._closes !== 1;
  };
  return checksArguments(feature) && (staysOpenAfter(iteratorSymbol) || staysOpenAfter(-1) || staysOpenAfter(NaN));
};

export const losesError: Probe = (feature, spy) => {
  spy._onClose = fail;
  return checksArguments(feature) && !throwsTypeError(() => callMethod(feature, spy, [iteratorSymbol, iteratorSymbol]));
};

export const hugeCount: Probe = (feature, spy) =>
  feature._takes === Takes.Count && !throws(() => callMethod(feature, spy, [9007199254740992]));

export const nullNext: Probe = (feature, spy) => {
  spy.next = null;
  // The error is due at the first step, and not before.
  if (returnsIterator(feature)) applyTo(feature, spy);
  return feature.name !== 'dispose' && !throwsTypeError(() => start(feature, spy));
};

export const reentryOnReturn: Probe = (feature, spy) =>
  feature._isLazy && !refusesReentry(feature, spy, (helper) => helper.next() && helper.return());

export const reentryAtLimit: Probe = (feature, spy) =>
  feature.name === 'take' && !refusesReentry(feature, spy, (helper) => helper.next() && helper.next());

export const reentryUnstarted: Probe = (feature, spy) =>
  feature._isLazy && refusesReentry(feature, spy, (helper) => helper.return());

export const closesBroken: Probe = (feature, spy) => {
  spy.next = fail;
  return (
    mishandlesBroken(feature, spy) ||
    mishandlesBroken(feature, defineProperty(spy, 'next', { __proto__: null, get: fail } as PropertyDescriptor))
  );
};

export const needsReturn: Probe = (feature) => {
  const failsWith = (absent: null | undefined): boolean => {
    const spy = createSpy();
    spy.return = absent;
    const made = start(feature, spy);
    return returnsIterator(feature) && !made.return().done;
  };
  return failsWith(null) || failsWith(undefined);
};

export const returnArgument: Probe = (feature, spy) => {
  startAndClose(feature, spy);
  return spy._argumentsToReturn > 0;
};

// For `flatMap` the spy is the inner iterator too, and so is closed twice.
export const failingReturn: Probe = (feature, spy) => {
  spy._onClose = fail;
  const error = errorOf(() => startAndClose(feature, spy));
  return spy._closes > 0 && (error !== fail || spy._closes !== (feature.name === 'flatMap' ? 2 : 1));
};

export const losesUndefined: Probe = (feature, spy) => {
  spy._onClose = () => {
    throw spy._closes > 1 ? fail : undefined;
  };
  return feature._takes === Takes.Iterables && throws(() => callMethod(feature, spy, [[spy, spy]]).return());
};

export const ignoresSeed: Probe = (feature, spy) =>
  feature.name === 'reduce' && callMethod(feature, spy, [(total: unknown) => total, undefined]) !== undefined;

// A wrapper's prototype has `next` and `return` alone, and the spy's has many more.
export const unwrapped: Probe = (feature) => {
  if (feature.name !== 'from') return false;
  const prototype = resultPrototypeOf(feature) as Made;
  return ownKeys(prototype).length !== 2 || prototype.next.length !== 0;
};

// Of the two values, `from` must read none, `drop(1)` the second and `includes(x, 1)` both.
export const wrongReads: Probe = (feature, spy) => {
  const due = feature.name === 'drop' ? 1 : feature.name === 'includes' ? 2 : 0;
  if (!due && feature.name !== 'from') return false;
  start(feature, spy);
  return spy._reads !== due;
};

export const ownPrototype: Probe = (feature) =>
  feature._isLazy &&
  anyFeature((other) => other._isLazy && isPresent(other) && resultPrototypeOf(other) !== resultPrototypeOf(feature));

const probes = [
  loose,
  leavesOpen,
  losesError,
  hugeCount,
  nullNext,
  reentryOnReturn,
  reentryAtLimit,
  reentryUnstarted,
  closesBroken,
  needsReturn,
  returnArgument,
  failingReturn,
  losesUndefined,
  ignoresSeed,
  unwrapped,
  wrongReads,
  ownPrototype,
];

export const finds = (probe: Probe, feature: Feature): boolean => {
  try {
    return probe(feature, createSpy());
  } catch {
    return true;
  }
};

export const isSound = (feature: Feature): boolean => {
  if (!isPresent(feature)) return false;
  for (let index = 0; index < probes.length; index++) if (finds(probes[index], feature)) return false;
  return true;
};
