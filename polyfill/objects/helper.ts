import { IteratorPrototype, toStringTagSymbol } from '../intrinsics.js';
import { helperMethods } from '../operations/generator.js';
import { defineValue } from '../operations/properties.js';
import { State, type Done } from '../operations/records.js';
import { createWithGenerator } from '../operations/slots.js';
import type { IteratorHelper } from '../types.js';
import { createIteratorPrototype } from './prototypes.js';

/** https://tc39.es/ecma262/#sec-%iteratorhelperprototype%-object */
export const createHelperPrototype = (parent: object): object =>
  defineValue(createIteratorPrototype(parent, helperMethods), toStringTagSymbol, 'Iterator Helper');

export const HelperPrototype = /* @__PURE__ */ createHelperPrototype(IteratorPrototype);

/** https://tc39.es/ecma262/#sec-createiteratorfromclosure */
export const createIteratorFromClosure = <T>(
  method: string,
  step: () => T | Done,
  close: () => void,
): IteratorHelper<T> =>
  createWithGenerator(HelperPrototype, { method, state: State.SuspendedStart, step, close }) as IteratorHelper<T>;
