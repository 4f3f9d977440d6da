// Changes the realm, all or nothing. What to change is decided in missing.ts, or in repair.ts.

import { hasIteratorPrototype } from '../detect/realm.js';
import type { Feature } from '../features.js';
import { defineProperty, getOwnPropertyDescriptor, isExtensible, StringConstructor } from '../intrinsics.js';
import { typeError } from '../operations/errors.js';
import type { Define } from '../operations/properties.js';

/** Passes each property that is to change to `define`. It may be run twice, and changes nothing itself. */
export type Plan = (define: Define) => void;

export interface Changes {
  /** Whether the global or the accessors were defined. */
  _includesClass: boolean;
  _features: Feature[];
}

const refuse = (cause: string): never => {
  throw typeError(
    'iterator-exact',
    cause + '; nothing was installed. Use the pure entries, such as iterator-exact/map',
  );
};

/** Every definition is checked before the first is made. */
export const carryOut = (plan: Plan): void => {
  if (!hasIteratorPrototype()) refuse('the built-in iterators share no prototype');
  plan((owner, key) => {
    const descriptor = getOwnPropertyDescriptor(owner, key);
    if (descriptor ? descriptor.configurable : isExtensible(owner)) return;
    refuse(
      'cannot define ' +
        StringConstructor(key) +
        (isExtensible(owner) ? ', which is not configurable' : ' on a frozen or non-extensible object'),
    );
  });
  plan(defineProperty);
};
