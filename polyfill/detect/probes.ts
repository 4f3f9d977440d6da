import { features, Takes, type Feature } from '../features.js';
import { defineProperty, isPrototypeOf, IteratorPrototype, iteratorSymbol, type AnyFunction } from '../intrinsics.js';
import { descriptorOf } from './realm.js';
import {
  applyTo,
  callMethod,
  createSpy,
  errorOf,
  fail,
  resultPrototypeOf,
  returnsIterator,
  start,
  throwsTypeError,
  type Made,
  type Spy,
} from './subject.js';

/** Gives a truthy value, or throws, if the feature has the fault. `spy` is new for each probe. */
type Probe = (feature: Feature, spy: Spy) => unknown;

const checksArguments = (feature: Feature): boolean => !feature.isStatic && feature.length > 0;

/** Whether `next()` throws a TypeError while `action` has the helper close its source. */
const refusesReentry = (feature: Feature, spy: Spy, action: (helper: Made) => unknown): boolean => {
  let refused = false;
  const helper = applyTo(feature, spy);
  spy.onClose = () => spy.closes < 2 && (refused = throwsTypeError(() => helper.next()));
  action(helper);
  return refused;
};

/** Whether a source that throws `fail` is closed, at once or by a later `return()`, or its error lost. */
const mishandlesBroken = (feature: Feature, spy: Spy): unknown => {
  let helper: Made | undefined;
  const error = errorOf(() => (helper = applyTo(feature, spy)).next());
  if (feature.lazy && helper) helper.return();
  return feature.name !== 'dispose' && (error !== fail || spy.closes);
};

/**
 * Each probe is named for its fault, and reasons.ts says what the name means. None changes a
 * built-in, even briefly, since that can slow the whole engine for good.
 */
export const probes = {
  loose: (feature) => {
    const descriptor = descriptorOf(feature)!;
    return descriptor.enumerable || (descriptor.value as AnyFunction).length !== feature.length;
  },

  // Engines reject a wrong type and a wrong range in different places.
  leavesOpen: (feature, spy) =>
    checksArguments(feature) &&
    [iteratorSymbol, -1, NaN].some(
      (bad, index) => errorOf(() => callMethod(feature, spy, bad, bad)) && spy.closes !== index + 1,
    ),

  losesError: (feature, spy) => {
    spy.onClose = fail;
    return checksArguments(feature) && !throwsTypeError(() => callMethod(feature, spy, iteratorSymbol, iteratorSymbol));
  },

  hugeCount: (feature, spy) =>
    feature.takes === Takes.Count && !errorOf(() => callMethod(feature, spy, 9007199254740992)),

  nullNext: (feature, spy) => {
    spy.next = null;
    // The error is due at the first step, and not before.
    if (returnsIterator(feature)) applyTo(feature, spy);
    return feature.name !== 'dispose' && !throwsTypeError(() => start(feature, spy));
  },

  reentryOnReturn: (feature, spy) =>
    feature.lazy && !refusesReentry(feature, spy, (helper) => helper.next() && helper.return()),

  reentryAtLimit: (feature, spy) =>
    feature.name === 'take' && !refusesReentry(feature, spy, (helper) => helper.next() && helper.next()),

  reentryUnstarted: (feature, spy) => feature.lazy && refusesReentry(feature, spy, (helper) => helper.return()),

  closesBroken: (feature, spy) => {
    spy.next = fail;
    return (
      mishandlesBroken(feature, spy) ||
      mishandlesBroken(feature, defineProperty(spy, 'next', { __proto__: null, get: fail } as PropertyDescriptor))
    );
  },

  needsReturn: (feature) =>
    [null, undefined].some((absent) => {
      const spy = createSpy();
      spy.return = absent;
      const made = start(feature, spy);
      return returnsIterator(feature) && !made.return().done;
    }),

  returnArgument: (feature, spy) => {
    let passed = 0;
    spy.onClose = (count) => (passed += count);
    const made = start(feature, spy);
    if (returnsIterator(feature)) made.return();
    return passed;
  },

  losesUndefined: (feature, spy) => {
    spy.onClose = () => {
      throw spy.closes > 1 ? fail : undefined;
    };
    return feature.takes === Takes.Iterables && errorOf(() => callMethod(feature, spy, [spy, spy]).return());
  },

  ignoresSeed: (feature, spy) =>
    feature.name === 'reduce' && callMethod(feature, spy, (total: unknown) => total, undefined),

  unwrapped: (feature, spy) => feature.name === 'from' && !isPrototypeOf.call(IteratorPrototype, applyTo(feature, spy)),

  // Of the two values, `from` must read none, `drop(1)` the second and `includes(x, 1)` both.
  wrongReads: (feature, spy) => {
    const due = ['from', 'drop', 'includes'].indexOf(feature.name);
    return due >= 0 && (start(feature, spy), spy.reads !== due);
  },

  ownPrototype: (feature) =>
    feature.lazy &&
    features.some(
      (other) => other.lazy && descriptorOf(other) && resultPrototypeOf(other) !== resultPrototypeOf(feature),
    ),
} satisfies Record<string, Probe>;

export type Fault = keyof typeof probes;

/** The faults of a feature that is present. */
export const findFaults = (feature: Feature): Fault[] =>
  (Object.keys(probes) as Fault[]).filter((fault) => {
    try {
      return probes[fault](feature, createSpy());
    } catch {
      return true;
    }
  });

export const isSound = (feature: Feature): boolean => !!descriptorOf(feature) && !findFaults(feature).length;
