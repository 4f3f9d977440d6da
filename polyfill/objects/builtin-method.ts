import type { Feature } from '../features.js';
import { getDisposeSymbol, type AnyFunction } from '../intrinsics.js';
import { defineValue, setNameAndLength } from '../operations/properties.js';

/** The pure functions, by feature name. Static ones must be arrows, which cannot be constructed. */
export type Algorithms = Partial<Record<Feature['name'], unknown>>;

/** Turns a receiver-first function into a method. Only method syntax makes it unconstructible. */
const toMethod = (algorithm: AnyFunction): AnyFunction =>
  ({
    method(this: unknown, first: unknown, second: unknown): unknown {
      // A bundler may put this module in sloppy code, which would box `this`.
      'use strict';
      return arguments.length > 1 ? algorithm(this, first, second) : algorithm(this, first);
    },
  }).method;

export const defineBuiltinMethod = (owner: object, { name, isStatic, length }: Feature, algorithm: unknown): void => {
  const method = isStatic ? (algorithm as AnyFunction) : toMethod(algorithm as AnyFunction);
  const isDispose = name === 'dispose';
  setNameAndLength(method, isDispose ? '[Symbol.dispose]' : name, length);
  defineValue(owner, isDispose ? getDisposeSymbol() : name, method, true);
};
