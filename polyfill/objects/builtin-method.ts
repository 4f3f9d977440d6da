import type { Feature } from '../features.js';
import { getDisposeSymbol, type AnyFunction } from '../intrinsics.js';
import { defineValue, setNameAndLength } from '../operations/properties.js';
import { Strict } from './strict.js';

/** The pure functions, by feature name. Static ones must be arrows, which cannot be constructed. */
export type Algorithms = Partial<Record<Feature['name'], unknown>>;

export const defineBuiltinMethod = (owner: object, { name, isStatic, length }: Feature, algorithm: unknown): void => {
  const method = isStatic ? (algorithm as AnyFunction) : Strict.toMethod(algorithm as AnyFunction);
  const isDispose = name === 'dispose';
  setNameAndLength(method, isDispose ? '[Symbol.dispose]' : name, length);
  defineValue(owner, isDispose ? getDisposeSymbol() : name, method, true);
};
