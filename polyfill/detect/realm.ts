// What the realm has now. Nothing here is cached, since installing changes the answers.

import { keyOf, type Feature } from '../features.js';
import { getOwnPropertyDescriptor, IteratorPrototype, iteratorSymbol } from '../intrinsics.js';
import type { IteratorClass } from '../objects/constructor.js';
import { globalObject } from './global-object.js';

/** Array iterators may inherit straight from an ordinary prototype. The iterator prototype is its own iterator. */
export const hasIteratorPrototype = (): boolean => {
  const prototype = IteratorPrototype as Iterable<unknown>;
  return iteratorSymbol in prototype && prototype[iteratorSymbol]() === IteratorPrototype;
};

/** Only an own property counts. A page inherits the names of its frames and elements. */
export const describeGlobal = (): PropertyDescriptor | undefined => getOwnPropertyDescriptor(globalObject, 'Iterator');

/** `owner[key]`, if it is a class of the built-in iterators. */
const constructorAt = (owner: object, key: string): IteratorClass | undefined => {
  try {
    const found = (owner as Record<string, IteratorClass>)[key];
    if (found.prototype === IteratorPrototype) return found;
  } catch {
    // There is none, or it is a frame that we may not read.
  }
  return undefined;
};

export const findGlobalConstructor = (): IteratorClass | undefined => constructorAt(globalObject, 'Iterator');

/**
 * The realm's `Iterator`, even if our global object lacks it. Applications in one page may share the
 * built-in iterators while each has a global object of its own, and a second class would break the first.
 */
export const findConstructor = (): IteratorClass | undefined =>
  findGlobalConstructor() || constructorAt(IteratorPrototype, 'constructor');

/**
 * Whether the global is to be defined. Not if it is there, nor if the program has taken the name for something else:
 * by a declaration, by assignment, or by overwriting the real one. What is left is a blanked name, a sandbox's
 * getter for its host's class, or an engine's own legacy function, as in Firefox up to 56.
 */
export const lacksGlobal = (): boolean => {
  if (findGlobalConstructor()) return false;
  const descriptor = describeGlobal();
  if (!descriptor) return true;
  if (!descriptor.configurable) return false;
  return !descriptor.value || (!descriptor.enumerable && !getOwnPropertyDescriptor(IteratorPrototype, 'constructor'));
};

/** Whether the global is, or may become, the class of the built-in iterators. */
export const isNameFree = (): boolean => !!findGlobalConstructor() || lacksGlobal();

export const ownerOf = ({ _isStatic }: Feature): object => (_isStatic ? findConstructor() || {} : IteratorPrototype);

export const descriptorOf = (feature: Feature): PropertyDescriptor | undefined =>
  getOwnPropertyDescriptor(ownerOf(feature), keyOf(feature));

export const isPresent = (feature: Feature): boolean => !!descriptorOf(feature);
