// Changes the realm, all or nothing. What to change is decided in missing.ts, or in repair.ts.

import { globalObject } from '../detect/global-object.js';
import { findGlobalConstructor, hasIteratorPrototype, isNameTaken } from '../detect/realm.js';
import { keyOf, type Feature } from '../features.js';
import {
  getOwnPropertyDescriptor,
  isExtensible,
  IteratorPrototype,
  StringConstructor,
  toStringTagSymbol,
} from '../intrinsics.js';
import { defineConstructorAccessor, defineTagAccessor } from '../objects/accessors.js';
import type { Method } from '../objects/builtin-method.js';
import { typeError } from '../operations/errors.js';
import type { List } from '../operations/lists.js';
import { defineValue } from '../operations/properties.js';
import { acceptOtherRealms } from '../operations/realms.js';

export interface Decision {
  /** The `Iterator` that the realm is to have: the one that is there, or a new one. */
  _constructor: object;
  _definesGlobal: boolean;
  _definesConstructorAccessor: boolean;
  _definesTagAccessor: boolean;
  _methods: List<Method>;
}

const refuse = (cause: string): never => {
  throw typeError(
    'iterator-exact',
    cause + '; nothing was installed. Use the pure entries, such as iterator-exact/map',
  );
};

const requireDefinable = (owner: object, key: PropertyKey): void => {
  const descriptor = getOwnPropertyDescriptor(owner, key);
  if (descriptor ? descriptor.configurable : isExtensible(owner)) return;
  refuse(
    'cannot define ' +
      StringConstructor(key) +
      (isExtensible(owner) ? ', which is not configurable' : ' on a frozen or non-extensible object'),
  );
};

export const ownerFor = (method: Method, constructor: object): object =>
  method._isStatic ? constructor : IteratorPrototype;

/**
 * `decide` is told whether `Iterator` is to be a global. If not, the static methods have no home.
 * A global of the program's own always stays.
 */
export const installWith = (decide: (isGlobal: boolean) => Decision, addsGlobal = true): Decision => {
  if (!hasIteratorPrototype()) refuse('the built-in iterators share no prototype');
  const decision = decide(addsGlobal ? !isNameTaken() : !!findGlobalConstructor());
  const { _constructor: constructor, _methods: methods } = decision;

  // Every definition is checked before the first is made.
  if (decision._definesConstructorAccessor) requireDefinable(IteratorPrototype, 'constructor');
  if (decision._definesTagAccessor) requireDefinable(IteratorPrototype, toStringTagSymbol);
  if (decision._definesGlobal) requireDefinable(globalObject, 'Iterator');
  for (let index = 0; index < methods.length; index++) {
    requireDefinable(ownerFor(methods[index], constructor), methods[index]._key);
  }

  acceptOtherRealms();
  if (decision._definesConstructorAccessor) defineConstructorAccessor(IteratorPrototype, constructor);
  if (decision._definesTagAccessor) defineTagAccessor(IteratorPrototype);
  if (decision._definesGlobal) defineValue(globalObject, 'Iterator', constructor, true);
  for (let index = 0; index < methods.length; index++) {
    defineValue(ownerFor(methods[index], constructor), methods[index]._key, methods[index]._value, true);
  }
  return decision;
};

export const definesFeature = ({ _methods: methods }: Decision, feature: Feature): boolean => {
  for (let index = 0; index < methods.length; index++) if (methods[index]._key === keyOf(feature)) return true;
  return false;
};
