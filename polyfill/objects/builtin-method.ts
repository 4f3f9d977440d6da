import type { Feature } from '../features.js';
import { getDisposeSymbol, type AnyFunction } from '../intrinsics.js';
import { describeValue, setNameAndLength, type Define } from '../operations/properties.js';
import type { IteratorClass } from './constructor.js';
import { Strict } from './strict.js';

/** The pure functions, by feature name. */
export type Algorithms = Partial<Record<Feature['name'], unknown>>;

/** Has `define` put a built-in function in its place: on an Iterator class, or on the prototype of that. */
export type Method = (define: Define, constructor: IteratorClass) => void;

/** `algorithm` is installed as it is, so it must be no constructor. */
/* istanbul ignore next -- only `missing` leaves out a length */
export const staticMethod = (name: string, algorithm: unknown, length = 1): Method => {
  const descriptor = describeValue(setNameAndLength(algorithm as AnyFunction, name, length), true);
  return (define, constructor) => define(constructor, name, descriptor);
};

/** `algorithm` takes the receiver first. */
/* istanbul ignore next -- only `missing` leaves out a length */
export const prototypeMethod = (name: string, algorithm: unknown, length = 1, key: PropertyKey = name): Method => {
  const descriptor = describeValue(setNameAndLength(Strict._toMethod(algorithm as AnyFunction), name, length), true);
  return (define, constructor) => define(constructor.prototype, key, descriptor);
};

export const disposeMethod = (algorithm: unknown): Method =>
  prototypeMethod('[Symbol.dispose]', algorithm, 0, getDisposeSymbol());

export const methodFor = ({ name, length, _isStatic }: Feature, algorithm: unknown): Method => {
  if (name === 'dispose') return disposeMethod(algorithm);
  return _isStatic ? staticMethod(name, algorithm, length) : prototypeMethod(name, algorithm, length);
};
