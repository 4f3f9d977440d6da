// The decision of `auto`: what is absent is added, and what fails a probe is replaced.

import { hasSoundAccessors, hasSoundConstructor } from '../detect/constructor.js';
import { globalObject } from '../detect/global-object.js';
import { isSound } from '../detect/probes.js';
import {
  describeGlobal,
  descriptorOf,
  findConstructor,
  findGlobalConstructor,
  isNameFree,
  isPresent,
} from '../detect/realm.js';
import type { Selection } from '../detect/select.js';
import { resultPrototypeOf } from '../detect/subject.js';
import { anyFeature, features, type Feature } from '../features.js';
import { IteratorPrototype, ownKeys } from '../intrinsics.js';
import { defineAccessors } from '../objects/accessors.js';
import { methodFor, type Algorithms } from '../objects/builtin-method.js';
import { createIteratorConstructor, createLenientConstructor, type IteratorClass } from '../objects/constructor.js';
import { append, createList, turnIntoArray } from '../operations/lists.js';
import { defineValue, describeValue } from '../operations/properties.js';
import { acceptOtherRealms } from '../operations/realms.js';
import { defineDisposeSymbol } from './dispose-symbol.js';
import { carryOut, type Changes } from './installer.js';

/** Their names are public, since generated code spells them. */
export interface Repairs {
  isWanted: Selection;
  /** If a lazy feature is wanted, these must hold all the lazy ones. */
  algorithms: Algorithms;
  /** That of our lazy methods' results. Undefined if none of them is wanted. */
  helperPrototype: object | undefined;
  force: boolean;
}

/**
 * What worked with another library's `Iterator` goes on working with ours: it accepts subclasses
 * in ES5 style, and takes over the static members, to be kept or replaced like any other.
 */
const createReplacement = (replaced: object): IteratorClass => {
  const constructor = createLenientConstructor(IteratorPrototype);
  const keys = ownKeys(replaced);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as keyof object;
    // What any function has, such as `name` or `caller`, is not taken over.
    if (!(key in constructor)) defineValue(constructor, key, replaced[key], true);
  }
  return constructor;
};

const chooseConstructor = (): IteratorClass => {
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
const chooseFeatures = (isWanted: Selection, { helperPrototype, force }: Repairs): Feature[] => {
  const isNeeded = (feature: Feature): boolean => isWanted(feature) && (force || !isSound(feature));
  const isForeign = (feature: Feature): boolean =>
    feature._isLazy && isPresent(feature) && resultPrototypeOf(feature) !== helperPrototype;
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

  const chosen = createList<Feature>();
  for (let index = 0; index < features.length; index++) if (isChosen(features[index])) append(chosen, features[index]);
  return turnIntoArray(chosen);
};

/** Unless `isGlobal`, no global is added, and the static methods have no home. */
export const installRepairs = (repairs: Repairs, isGlobal = isNameFree()): Changes => {
  const constructor = chooseConstructor();
  const definesGlobal = isGlobal && constructor !== findGlobalConstructor();
  const definesAccessors = (isGlobal && constructor !== findConstructor()) || !hasSoundAccessors();
  const chosen = chooseFeatures((feature) => repairs.isWanted(feature) && (isGlobal || !feature._isStatic), repairs);

  carryOut((define) => {
    if (definesAccessors) defineAccessors(define, IteratorPrototype, constructor);
    if (definesGlobal) define(globalObject, 'Iterator', describeValue(constructor, true));
    for (let index = 0; index < chosen.length; index++) {
      methodFor(chosen[index], repairs.algorithms[chosen[index].name])(define, constructor);
    }
  });

  acceptOtherRealms();
  for (let index = 0; index < chosen.length; index++) if (chosen[index].name === 'dispose') defineDisposeSymbol();
  return { _includesClass: definesGlobal || definesAccessors, _features: chosen };
};
