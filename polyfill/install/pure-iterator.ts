import { features, type Feature } from '../features.js';
import { create, IteratorPrototype, type AnyFunction } from '../intrinsics.js';
import { concatList } from '../methods/concat.js';
import { fromFor } from '../methods/from.js';
import { algorithms } from '../methods/index.js';
import { defineAccessors } from '../objects/accessors.js';
import { defineBuiltinMethod } from '../objects/builtin-method.js';
import { createIteratorConstructor } from '../objects/constructor.js';
import { createHelperPrototype } from '../objects/helper.js';
import { createWrapperPrototype } from '../objects/wrapper.js';
import { acceptOtherRealms } from '../operations/realms.js';
import { createWithLink, linkOf } from '../operations/slots.js';
import type { PureIterator, PureIteratorConstructor } from '../pure-iterator-types.js';

/** Installs every feature on a new class, whose helpers and wrappers inherit from it. */
const createPureIterator = (): object => {
  const prototype = create(IteratorPrototype);
  const constructor = createIteratorConstructor(prototype);
  const helperPrototype = createHelperPrototype(prototype);
  const wrapperPrototype = createWrapperPrototype(prototype);
  const adopt = (helper: unknown): object => createWithLink(helperPrototype, linkOf(helper)!);

  const adapt = ({ name, lazy }: Feature): AnyFunction => {
    if (name === 'from') return (value) => fromFor(prototype, wrapperPrototype, value);
    if (name === 'concat') return (...iterables) => adopt(concatList(iterables));
    const algorithm = algorithms[name] as AnyFunction;
    return lazy ? (first, second, third) => adopt(algorithm(first, second, third)) : algorithm;
  };

  acceptOtherRealms();
  defineAccessors(prototype, constructor);
  features.forEach((feature) =>
    defineBuiltinMethod(feature.isStatic ? constructor : prototype, feature, adapt(feature)),
  );
  return constructor;
};

/** A class with every method, on a prototype of its own. It is for chaining without a global. */
export const Iterator = /* @__PURE__ */ createPureIterator() as PureIteratorConstructor;
export type Iterator<T> = PureIterator<T>;
