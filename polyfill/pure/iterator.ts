import { features, type Feature } from '../features.js';
import {
  create,
  defineProperty,
  getOwnPropertyDescriptor,
  IteratorPrototype,
  setPrototypeOf,
  toStringTagSymbol,
  type AnyFunction,
} from '../intrinsics.js';
import { concatList } from '../methods/concat.js';
import { fromFor } from '../methods/from.js';
import { algorithms } from '../methods/index.js';
import { defineAccessors } from '../objects/accessors.js';
import { methodFor } from '../objects/builtin-method.js';
import { createLenientConstructor } from '../objects/constructor.js';
import { StandardHelper } from '../objects/helper.js';
import { variadic } from '../objects/variadic.js';
import { StandardWrapper } from '../objects/wrapper.js';
import { defineValue } from '../operations/properties.js';
import { acceptOtherRealms } from '../operations/realms.js';
import { Helper, type SlotClass } from '../operations/slots.js';
import type { PureIterator, PureIteratorConstructor } from '../types/index.js';
import { derive } from './derive.js';

/** A class like `Standard` whose prototype inherits from `parent`. The methods are shared, and may be frozen by now. */
const copyUnder = (parent: object, Standard: SlotClass): SlotClass => {
  const Copy = derive(Standard);
  const source = Standard.prototype as Record<PropertyKey, unknown>;
  const prototype = setPrototypeOf(Copy.prototype, parent);
  delete prototype.constructor;
  defineValue(defineValue(prototype, 'next', source.next, true), 'return', source.return, true);
  if (getOwnPropertyDescriptor(source, toStringTagSymbol))
    defineValue(prototype, toStringTagSymbol, source[toStringTagSymbol]);
  return Copy;
};

/** Installs every feature on a new class, whose helpers and wrappers inherit from it. */
const createPureIterator = (): object => {
  const prototype = create(IteratorPrototype);
  const constructor = createLenientConstructor(prototype);
  const PureHelper = copyUnder(prototype, StandardHelper);
  const PureWrapper = copyUnder(prototype, StandardWrapper);
  const adopt = (helper: unknown): object => new PureHelper(Helper._read(helper)!);

  const adapt = ({ name, _isLazy: lazy }: Feature): AnyFunction => {
    if (name === 'from') return (value) => fromFor(prototype, PureWrapper, value);
    if (name === 'concat') return variadic(name, (iterables) => adopt(concatList(iterables)));
    const algorithm = algorithms[name] as AnyFunction;
    return lazy ? (first, second, third) => adopt(algorithm(first, second, third)) : algorithm;
  };

  acceptOtherRealms();
  defineAccessors(defineProperty, prototype, constructor);
  for (let index = 0; index < features.length; index++) {
    const method = methodFor(features[index], adapt(features[index]));
    method(defineProperty, constructor);
  }
  return constructor;
};

/** A class with every method, on a prototype of its own. It is for chaining without a global. */
export const Iterator = /* @__PURE__ */ createPureIterator() as PureIteratorConstructor;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the defaults of the global type
export type Iterator<T, TReturn = any, TNext = any> = PureIterator<T, TReturn, TNext>;
