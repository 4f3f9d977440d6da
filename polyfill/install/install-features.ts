import { accessorKeys, hasSoundAccessors, hasSoundConstructor } from '../detect/constructor.js';
import { descriptorOf, globalObject, keyOf } from '../detect/realm.js';
import { features, type Feature, type FeatureName } from '../features.js';
import { defineProperty, getDisposeSymbol, getOwnPropertyDescriptor, IteratorPrototype } from '../intrinsics.js';
import { defineAccessors } from '../objects/accessors.js';
import { defineBuiltinMethod, type Algorithms } from '../objects/builtin-method.js';
import { createIteratorConstructor } from '../objects/constructor.js';
import { typeError } from '../operations/errors.js';
import { defineValue } from '../operations/properties.js';
import { acceptOtherRealms } from '../operations/realms.js';
import { chooseMethods } from './choose.js';

const requireDefinable = (target: object, key: PropertyKey): void => {
  const descriptor = getOwnPropertyDescriptor(target, key);
  if (!(descriptor ? descriptor.configurable : Object.isExtensible(target))) {
    throw typeError(
      'iterator-exact',
      `cannot define ${String(key)} on a frozen built-in; nothing was installed. ` +
        'Use the pure entries, such as iterator-exact/map',
    );
  }
};

/**
 * Defines whichever of `wanted` the realm lacks or has wrong, and gives the names of what changed.
 * If a lazy feature is wanted, `algorithms` must hold all the lazy ones.
 */
export const installFeatures = (
  wanted: readonly Feature[],
  algorithms: Algorithms,
  helperPrototype?: object,
  force?: boolean,
): FeatureName[] => {
  const keepsConstructor = hasSoundConstructor();
  const keepsAccessors = keepsConstructor && hasSoundAccessors();
  const constructor = keepsConstructor ? globalObject.Iterator! : createIteratorConstructor(IteratorPrototype);
  const methods = chooseMethods(wanted, force, helperPrototype);
  const addsSymbol = wanted.some(({ name }) => name === 'dispose') && !(Symbol as { dispose?: symbol }).dispose;
  const ownerOf = ({ isStatic }: Feature): object => (isStatic ? constructor : IteratorPrototype);

  // A new constructor takes over the old one's static methods, to be kept or replaced like any other.
  features.forEach((feature) => {
    const descriptor = !keepsConstructor && feature.isStatic && descriptorOf(feature);
    if (descriptor) defineValue(constructor, feature.name, descriptor.value, true);
  });

  // All or nothing: every definition is checked before the first is made.
  if (!keepsAccessors) accessorKeys.forEach((key) => requireDefinable(IteratorPrototype, key));
  if (!keepsConstructor) requireDefinable(globalObject, 'Iterator');
  if (addsSymbol) requireDefinable(Symbol, 'dispose');
  methods.forEach((feature) => requireDefinable(ownerOf(feature), keyOf(feature)));

  acceptOtherRealms();
  if (!keepsAccessors) defineAccessors(IteratorPrototype, constructor);
  if (!keepsConstructor) defineValue(globalObject, 'Iterator', constructor, true);
  if (addsSymbol) {
    defineProperty(Symbol, 'dispose', { __proto__: null, value: getDisposeSymbol() } as PropertyDescriptor);
  }
  methods.forEach((feature) => defineBuiltinMethod(ownerOf(feature), feature, algorithms[feature.name]));

  const changed: FeatureName[] = keepsAccessors ? [] : ['Iterator'];
  return changed.concat(methods.map(({ name }) => name));
};
