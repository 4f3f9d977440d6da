import { create, IteratorPrototype, toStringTagSymbol } from '../intrinsics.js';
import { iteratorClose } from '../operations/close.js';
import { helperMethods } from '../operations/generator.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { defineValue } from '../operations/properties.js';
import { State, type IteratorRecord, type Link } from '../operations/records.js';
import { createWithLink } from '../operations/slots.js';
import type { IteratorHelper } from '../types.js';
import { createIteratorPrototype } from './prototypes.js';

/** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%-object */
export const createHelperPrototype = (parent: object): object =>
  defineValue(createIteratorPrototype(parent, helperMethods), toStringTagSymbol, 'Iterator Helper');

export const HelperPrototype = /* @__PURE__ */ createHelperPrototype(IteratorPrototype);

/** https://tc39.es/ecma262/#sec-createiteratorfromclosure, for a helper over the source `iterated`. */
export const createHelper = <In, Argument, Out>(
  { method, iterator, next, fused }: IteratorRecord<In>,
  argument: Argument,
  step: Link<In, Argument, Out>['step'],
  close: Link<In, Argument, Out>['close'] = iteratorClose,
): IteratorHelper<Out> => {
  const link = { method, iterator, next, fused, state: State.SuspendedStart, step, close, argument, counter: 0 };
  return createWithLink(HelperPrototype, link) as IteratorHelper<Out>;
};

/** Stands for the source of a helper that has several, and keeps their records itself. */
export const noSource = (method: string): IteratorRecord => getIteratorDirect(method, create(null));
