import { features, type Feature } from '../features.js';
import { ArrayPrototype, getPrototypeOf, StringConstructor, toObject, TypeErrorConstructor } from '../intrinsics.js';
import { some } from './lists.js';

export type Selection = (feature: Feature) => unknown;

const reject = (cause: string): never => {
  let valid = 'Iterator';
  some(features, ({ name }) => {
    valid += ', ' + name;
  });
  throw new TypeErrorConstructor('iterator-exact: ' + cause + '. The features are: ' + valid + '.');
};

/** By prototype where `Array.isArray` is gone. */
export const isArray = (value: unknown): value is unknown[] =>
  Array.isArray ? Array.isArray(value) : getPrototypeOf(toObject(value)) === ArrayPrototype;

/** The features that a caller named; all of them if it named none. `Iterator` is always implied. */
export const selectFeatures = (names: unknown): Selection => {
  if (names === undefined) return () => true;
  if (!isArray(names)) return reject('features must be an array of names');
  some(names, (given) => {
    const isKnown = given === 'Iterator' || some(features, ({ name }) => name === given);
    if (!isKnown) reject('there is no feature "' + StringConstructor(given) + '"');
  });
  return ({ name }) => some(names, (given) => given === name);
};
