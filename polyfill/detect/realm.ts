// What the realm has now. Nothing here is cached, since installing changes the answers.

import { keyOf, type Feature } from '../features.js';
import { getOwnPropertyDescriptor, IteratorPrototype, iteratorSymbol } from '../intrinsics.js';
import { globalObject } from './global-object.js';

export type Constructor = new () => object;

/** Array iterators may inherit straight from an ordinary prototype. The iterator prototype is its own iterator. */
export const hasIteratorPrototype = (): boolean => {
  const prototype = IteratorPrototype as Iterable<unknown> | null;
  return !!prototype && !!prototype[iteratorSymbol] && prototype[iteratorSymbol]() === IteratorPrototype;
};

/** Only an own property counts. A page inherits the names of its frames and elements. */
export const describeGlobal = (): PropertyDescriptor | undefined => getOwnPropertyDescriptor(globalObject, 'Iterator');

/** `owner[key]`, if it is a class of the built-in iterators. */
const constructorAt = (owner: object, key: string): Constructor | undefined => {
  try {
    const found = (owner as Record<string, Constructor>)[key];
    if (found.prototype === IteratorPrototype) return found;
  } catch {
    // There is none, or it is a frame that we may not read.
  }
  return undefined;
};

export const findGlobalConstructor = (): Constructor | undefined => constructorAt(globalObject, 'Iterator');

/**
 * The realm's `Iterator`, even if our global object lacks it. Applications in one page may share the
 * built-in iterators while each has a global object of its own, and a second class would break the first.
 */
export const findConstructor = (): Constructor | undefined =>
  findGlobalConstructor() || constructorAt(IteratorPrototype, 'constructor');

/**
 * Whether the program has taken the name for something else: by a declaration, by assignment, or by
 * overwriting the real one. What is left is a blanked name, a sandbox's getter for its host's
 * class, or an engine's own legacy function, as in Firefox up to 56.
 */
export const isNameTaken = (): boolean => {
  const descriptor = !findGlobalConstructor() && describeGlobal();
  if (!descriptor) return false;
  if (!descriptor.configurable) return true;
  return !!descriptor.value && (descriptor.enumerable || !!getOwnPropertyDescriptor(IteratorPrototype, 'constructor'));
};

export const ownerOf = ({ _isStatic }: Feature): object => (_isStatic ? findConstructor() || {} : IteratorPrototype);

export const descriptorOf = (feature: Feature): PropertyDescriptor | undefined =>
  getOwnPropertyDescriptor(ownerOf(feature), keyOf(feature));

export const isPresent = (feature: Feature): boolean => !!descriptorOf(feature);
