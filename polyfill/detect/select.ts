import { anyFeature, features, type Feature } from '../features.js';
import {
  ArrayPrototype,
  create,
  getPrototypeOf,
  StringConstructor,
  toObject,
  TypeErrorConstructor,
} from '../intrinsics.js';

export type Selection = (feature: Feature) => boolean;

const reject = (cause: string): never => {
  let valid = 'Iterator';
  for (let index = 0; index < features.length; index++) valid += ', ' + features[index].name;
  throw new TypeErrorConstructor('iterator-exact: ' + cause + '. The features are: ' + valid + '.');
};

/** By prototype where `Array.isArray` is gone. */
export const isArray = (value: unknown): value is unknown[] =>
  Array.isArray ? Array.isArray(value) : getPrototypeOf(toObject(value)) === ArrayPrototype;

const isFeatureName = (given: unknown): boolean => given === 'Iterator' || anyFeature(({ name }) => name === given);

/** The features that a caller named; all of them if it named none. `Iterator` is always implied. */
export const selectFeatures = (names: unknown): Selection => {
  if (names === undefined) return () => true;
  if (!isArray(names)) return reject('features must be an array of names');
  const named = create(null) as Record<string, true>;
  for (let index = 0; index < names.length; index++) {
    const given = names[index];
    if (!isFeatureName(given)) reject('there is no feature "' + StringConstructor(given) + '"');
    named[given as string] = true;
  }
  return ({ name }) => name in named;
};
