import {
  construct,
  create,
  getOwnPropertyDescriptor,
  IteratorPrototype,
  StringConstructor,
  toStringTagSymbol,
} from '../intrinsics.js';
import { findConstructor } from './realm.js';
import { throws, throwsTypeError } from './subject.js';

/**
 * False for none, for an unrelated function, for a class that is not abstract, and for one that tests
 * `this instanceof Iterator` where the standard looks at `new.target`.
 */
export const hasSoundConstructor = (): boolean => {
  const Found = findConstructor();
  return !!Found && throwsTypeError(() => new Found()) && !throws(() => construct(Found, [], StringConstructor));
};

/** Whether it has a named getter, and a setter that gives a descendant an ordinary property, even a primitive one. */
const isSoundAccessor = (key: PropertyKey): boolean => {
  try {
    const descriptor = getOwnPropertyDescriptor(IteratorPrototype, key)!;
    const descendant = create(IteratorPrototype);
    descriptor.set!.call(descendant, 1);
    return !!getOwnPropertyDescriptor(descendant, key)!.writable && descriptor.get!.name.length > 'get '.length;
  } catch {
    return false;
  }
};

export const hasSoundAccessors = (): boolean => isSoundAccessor('constructor') && isSoundAccessor(toStringTagSymbol);
