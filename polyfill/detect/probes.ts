import { features, type Feature } from '../features.js';
import { isPrototypeOf, IteratorPrototype, iteratorSymbol, type AnyFunction } from '../intrinsics.js';
import { descriptorOf } from './realm.js';
import {
  applyTo,
  callMethod,
  createSpy,
  errorOf,
  resultPrototypeOf,
  start,
  throwsTypeError,
  type Made,
} from './subject.js';

const checksArguments = ({ isStatic, length }: Feature): boolean => !isStatic && length > 0;
const steps = ({ name }: Feature): boolean => name !== 'dispose';

const fail = (): never => {
  throw fail;
};

/** Whether `next()`, called while `action` has the helper close its source, throws a TypeError. */
const refusesReentry = (feature: Feature, action: (helper: Made) => unknown): boolean => {
  let refused = false;
  const spy = createSpy(() => {
    if (spy.closes < 2) refused = throwsTypeError(() => helper.next());
  });
  const helper = applyTo(feature, spy);
  action(helper);
  return refused;
};

/**
 * Each probe is named for its fault, and gives true or throws if the feature has it. reasons.ts
 * says what each name means. No probe changes a built-in, which could slow the engine for good.
 */
export const probes = {
  loose(feature: Feature): boolean {
    const { enumerable, value } = descriptorOf(feature) as { enumerable: boolean; value: AnyFunction };
    return enumerable || value.length !== feature.length;
  },

  leavesOpen: (feature: Feature): boolean =>
    checksArguments(feature) &&
    // Engines reject a wrong type and a wrong range in different places.
    (feature.name === 'join' ? [iteratorSymbol] : [iteratorSymbol, -1, NaN]).some((bad) => {
      const spy = createSpy();
      return !errorOf(() => callMethod(feature, spy, bad, bad)) || spy.closes !== 1;
    }),

  losesError: (feature: Feature): boolean =>
    checksArguments(feature) &&
    !throwsTypeError(() => callMethod(feature, createSpy(fail), iteratorSymbol, iteratorSymbol)),

  hugeCount: (feature: Feature): boolean =>
    feature.takes === 'count' &&
    !(errorOf(() => callMethod(feature, createSpy(), 9007199254740992)) instanceof RangeError),

  nullNext(feature: Feature): boolean {
    const spy = createSpy();
    spy.next = null;
    return steps(feature) && !throwsTypeError(() => start(feature, spy));
  },

  reentryOnReturn: (feature: Feature): boolean =>
    feature.lazy && !refusesReentry(feature, (helper) => (helper.next(), helper.return())),

  reentryAtLimit: (feature: Feature): boolean =>
    feature.name === 'take' && !refusesReentry(feature, (helper) => (helper.next(), helper.next())),

  reentryUnstarted: (feature: Feature): boolean => feature.lazy && refusesReentry(feature, (helper) => helper.return()),

  closesBroken(feature: Feature): boolean {
    const spy = createSpy();
    spy.next = fail;
    return steps(feature) && (errorOf(() => start(feature, spy)) !== fail || spy.closes > 0);
  },

  needsReturn: (feature: Feature): boolean =>
    [null, undefined].some((absent) => {
      const spy = createSpy();
      spy.return = absent;
      const made = start(feature, spy);
      return (feature.lazy || feature.isStatic) && !made.return().done;
    }),

  returnArgument(feature: Feature): boolean {
    let passed = 0;
    const spy = createSpy((count) => (passed += count));
    const made = start(feature, spy);
    if (feature.lazy) made.return();
    return passed > 0;
  },

  ignoresSeed: (feature: Feature): boolean =>
    feature.name === 'reduce' && !!callMethod(feature, createSpy(), (total: unknown) => total, undefined),

  unwrapped: (feature: Feature): boolean =>
    feature.name === 'from' && !isPrototypeOf.call(IteratorPrototype, applyTo(feature, createSpy())),

  readsSkipped(feature: Feature): boolean {
    let reads = 0;
    const spy = createSpy();
    spy.next = () => ({
      done: ++spy.steps > 2,
      get value(): number {
        return reads++;
      },
    });
    return feature.name === 'drop' && (start(feature, spy), reads !== 1);
  },

  ownPrototype: (feature: Feature): boolean =>
    feature.lazy &&
    resultPrototypeOf(feature) !==
      resultPrototypeOf(features.find((other) => other.lazy && !other.isStatic && descriptorOf(other)) || feature),
};

export type Fault = keyof typeof probes;

/** The faults of a feature that is present. */
export const findFaults = (feature: Feature): Fault[] =>
  (Object.keys(probes) as Fault[]).filter((fault) => {
    try {
      return probes[fault](feature);
    } catch {
      return true;
    }
  });

export const isSound = (feature: Feature): boolean => !!descriptorOf(feature) && !findFaults(feature).length;
