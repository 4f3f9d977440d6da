import { create, getOwnPropertyDescriptor, IteratorPrototype, toStringTagSymbol } from '../intrinsics.js';
import { some } from './lists.js';
import { findConstructor } from './realm.js';
import { throwsTypeError } from './subject.js';

/** False for none, for an unrelated function, and for a class that is not abstract. */
export const hasSoundConstructor = (): unknown => {
  const Found = findConstructor();
  return Found && throwsTypeError(() => new Found());
};

export const accessorKeys: PropertyKey[] = ['constructor', toStringTagSymbol];

/** Whether either is not an accessor with a named getter and a setter that takes a primitive. */
export const lacksAccessors = (): boolean =>
  some(accessorKeys, (key) => {
    try {
      const descriptor = getOwnPropertyDescriptor(IteratorPrototype, key)!;
      descriptor.set!.call(create(IteratorPrototype), 1);
      return descriptor.get!.name.length <= 'get '.length;
    } catch {
      return true;
    }
  });
