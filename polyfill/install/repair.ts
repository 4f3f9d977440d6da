// The decision of `auto`: what is absent is added, and what fails a probe is replaced.

import { hasSoundAccessors, hasSoundConstructor } from '../detect/constructor.js';
import { isSound } from '../detect/probes.js';
import { describeGlobal, descriptorOf, findConstructor, findGlobalConstructor, isPresent } from '../detect/realm.js';
import type { Selection } from '../detect/select.js';
import { resultPrototypeOf } from '../detect/subject.js';
import { anyFeature, features, type Feature } from '../features.js';
import { IteratorPrototype, ownKeys } from '../intrinsics.js';
import { methodFor, type Algorithms, type Method } from '../objects/builtin-method.js';
import { createIteratorConstructor, createLenientConstructor } from '../objects/constructor.js';
import { append, createList, turnIntoArray } from '../operations/lists.js';
import { defineValue } from '../operations/properties.js';
import { defineDisposeSymbol } from './dispose-symbol.js';
import type { Family } from './family.js';
import { definesFeature, installWith, type Decision } from './installer.js';

/** Their names are public, since generated code spells them. */
export interface Repairs {
  isWanted: Selection;
  /** If a lazy feature is wanted, these must hold all the lazy ones. */
  algorithms: Algorithms;
  /** Undefined if no lazy feature is wanted. */
  family: Family | undefined;
  force: boolean;
}

/**
 * What worked with another library's `Iterator` goes on working with ours: it accepts subclasses
 * in ES5 style, and takes over the static members, to be kept or replaced like any other.
 */
const createReplacement = (replaced: object): object => {
  const constructor = createLenientConstructor(IteratorPrototype);
  const keys = ownKeys(replaced);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as keyof object;
    // What any function has, such as `name` or `caller`, is not taken over.
    if (!(key in constructor)) defineValue(constructor, key, replaced[key], true);
  }
  return constructor;
};

const chooseConstructor = (): object => {
  const found = findConstructor();
  if (!found) return createIteratorConstructor(IteratorPrototype);
  if (hasSoundConstructor()) return found;
  // A global that was declared cannot be replaced.
  const descriptor = describeGlobal();
  return descriptor && !descriptor.configurable ? found : createReplacement(found);
};

/**
 * Lazy methods must return objects with one prototype. So once any of them has to be ours, the realm's
 * other lazy methods go too. So do the wanted methods that drain, which are slow over helpers that are not their own.
 */
const chooseMethods = (isWanted: Selection, { algorithms, family, force }: Repairs): Method[] => {
  const isNeeded = (feature: Feature): boolean => isWanted(feature) && (force || !isSound(feature));
  const isForeign = (feature: Feature): boolean =>
    feature._isLazy && isPresent(feature) && resultPrototypeOf(feature) !== family!._prototype;
  const isSlowerThanOurs = (feature: Feature): boolean =>
    feature._drains && isWanted(feature) && isPresent(feature) && !!descriptorOf(feature)!.configurable;

  // Seeing that a method is absent costs less than any probe, so that comes first.
  const needsLazyMethod =
    anyFeature((feature) => feature._isLazy && isWanted(feature) && !isPresent(feature)) ||
    anyFeature((feature) => feature._isLazy && isNeeded(feature));
  const replacesFamily = needsLazyMethod && anyFeature(isForeign);

  const isChosen = (feature: Feature): boolean => {
    // What goes with the family is not probed, and no lazy method that passed above is probed again.
    if (replacesFamily && (isForeign(feature) || isSlowerThanOurs(feature))) return true;
    if (feature._isLazy && !needsLazyMethod) return false;
    return isNeeded(feature);
  };

  const methods = createList<Method>();
  for (let index = 0; index < features.length; index++) {
    const feature = features[index];
    if (isChosen(feature)) append(methods, methodFor(feature, algorithms[feature.name]));
  }
  return turnIntoArray(methods);
};

export const installRepairs = (repairs: Repairs, addsGlobal?: boolean): Decision => {
  const decision = installWith((isGlobal) => {
    const constructor = chooseConstructor();
    const definesAccessors = (isGlobal && constructor !== findConstructor()) || !hasSoundAccessors();
    return {
      _constructor: constructor,
      _definesGlobal: isGlobal && constructor !== findGlobalConstructor(),
      _definesConstructorAccessor: definesAccessors,
      _definesTagAccessor: definesAccessors,
      _methods: chooseMethods((feature) => repairs.isWanted(feature) && (isGlobal || !feature._isStatic), repairs),
    };
  }, addsGlobal);

  if (anyFeature((feature) => feature._isLazy && definesFeature(decision, feature))) repairs.family!._lead();
  if (anyFeature((feature) => feature.name === 'dispose' && definesFeature(decision, feature))) defineDisposeSymbol();
  return decision;
};
