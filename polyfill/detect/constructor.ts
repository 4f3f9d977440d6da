import { construct, IteratorPrototype, toStringTagSymbol } from '../intrinsics.js';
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

export const hasAccessors = (): boolean =>
  accessorKeys.every((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(IteratorPrototype, key);
    return descriptor && descriptor.set;
  });
