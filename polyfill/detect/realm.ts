// What the realm has now. Nothing here is cached, since installing changes the answers.

import { keyOf, type Feature } from '../features.js';
import { getOwnPropertyDescriptor, IteratorPrototype, iteratorSymbol } from '../intrinsics.js';

declare const self: unknown;
declare const global: unknown;

export type Constructor = new () => object;

export const globalObject = (
  typeof globalThis === 'object' ? globalThis : typeof self === 'object' ? self : global
) as { Iterator: Constructor };

/** Array iterators may inherit straight from an ordinary prototype. The iterator prototype is its own iterator. */
export const hasIteratorPrototype = (): unknown => {
  const prototype = IteratorPrototype as Iterable<unknown> | null;
  return prototype && prototype[iteratorSymbol] && prototype[iteratorSymbol]() === IteratorPrototype;
};

/** Only an own property counts. A page inherits the names of its frames and elements. */
export const describeGlobal = (): PropertyDescriptor | undefined => getOwnPropertyDescriptor(globalObject, 'Iterator');

/** The global, if it is a class of the built-in iterators. */
export const findConstructor = (): Constructor | undefined => {
  try {
    if (globalObject.Iterator.prototype === IteratorPrototype) return globalObject.Iterator;
  } catch {
    // There is none, or it is a frame that we may not read.
  }
  return undefined;
};

/**
 * Whether the program has taken the name for something else: by a declaration, by assignment, or by
 * overwriting the real one. What is left is a blanked name, a sandbox's getter for its host's
 * class, or an engine's own legacy function, as in Firefox up to 56.
 */
export const isNameTaken = (): unknown => {
  const descriptor = !findConstructor() && describeGlobal();
  return (
    descriptor &&
    (!descriptor.configurable ||
      (descriptor.value && (descriptor.enumerable || getOwnPropertyDescriptor(IteratorPrototype, 'constructor'))))
  );
};

export const ownerOf = ({ _isStatic }: Feature): object => (_isStatic ? findConstructor() || {} : IteratorPrototype);

export const descriptorOf = (feature: Feature): PropertyDescriptor | undefined =>
  getOwnPropertyDescriptor(ownerOf(feature), keyOf(feature));
