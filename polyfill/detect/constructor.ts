import { construct, create, getOwnPropertyDescriptor, IteratorPrototype, toStringTagSymbol } from '../intrinsics.js';
import { globalObject } from './realm.js';
import { throwsTypeError } from './subject.js';

/** False for none, for Firefox's legacy `Iterator` function, and for a class that is not abstract. */
export const hasSoundConstructor = (): boolean => {
  const { Iterator } = globalObject;
  return (
    typeof Iterator === 'function' &&
    Iterator.prototype === IteratorPrototype &&
    throwsTypeError(() => construct(Iterator, []))
  );
};

export const accessorKeys: PropertyKey[] = ['constructor', toStringTagSymbol];

/** Whether both are accessors, with a named getter and a setter that takes a primitive. */
export const hasSoundAccessors = (): boolean =>
  accessorKeys.every((key) => {
    try {
      const descriptor = getOwnPropertyDescriptor(IteratorPrototype, key)!;
      descriptor.set!.call(create(IteratorPrototype), 1);
      return descriptor.get!.name.length > 'get '.length;
    } catch {
      return false;
    }
  });
