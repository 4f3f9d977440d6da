import type { Feature } from '../features.js';
import { getDisposeSymbol, type AnyFunction } from '../intrinsics.js';
import { setNameAndLength } from '../operations/properties.js';
import { Strict } from './strict.js';

/** The pure functions, by feature name. */
export type Algorithms = Partial<Record<Feature['name'], unknown>>;

/** A built-in function that is ready to be defined, on a constructor or on its prototype. */
export interface Method {
  _key: PropertyKey;
  _isStatic: boolean;
  _value: object;
}

/** `algorithm` is installed as it is, so it must be no constructor. */
export const staticMethod = (name: string, length: number, algorithm: unknown): Method => ({
  _key: name,
  _isStatic: true,
  _value: setNameAndLength(algorithm as AnyFunction, name, length),
});

/** `algorithm` takes the receiver first. */
export const prototypeMethod = (name: string, length: number, algorithm: unknown, key: PropertyKey = name): Method => ({
  _key: key,
  _isStatic: false,
  _value: setNameAndLength(Strict._toMethod(algorithm as AnyFunction), name, length),
});

export const disposeMethod = (algorithm: unknown): Method =>
  prototypeMethod('[Symbol.dispose]', 0, algorithm, getDisposeSymbol());

export const methodFor = ({ name, length, _isStatic }: Feature, algorithm: unknown): Method => {
  if (name === 'dispose') return disposeMethod(algorithm);
  return _isStatic ? staticMethod(name, length, algorithm) : prototypeMethod(name, length, algorithm);
};
