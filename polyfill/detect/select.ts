import { features, type Feature } from '../features.js';

/** The rows for names that a caller gave; all of them if it gave none. `Iterator` is always implied. */
export const selectFeatures = (names: unknown): readonly Feature[] => {
  if (names === undefined) return features;
  const valid = ['Iterator'].concat(features.map(({ name }) => name));
  const reject = (cause: string): never => {
    throw new TypeError(`iterator-exact: ${cause}. The features are: ${valid.join(', ')}.`);
  };
  if (!Array.isArray(names)) return reject('features must be an array of names');
  names.forEach((name: string) => valid.indexOf(name) < 0 && reject(`there is no feature "${String(name)}"`));
  return features.filter(({ name }) => names.indexOf(name) >= 0);
};
