import { ArrayPrototype, getPrototypeOf, ObjectPrototype } from '../intrinsics.js';
import { defineValue } from './properties.js';

/**
 * Adds an own element, as CreateArrayFromList does. Assignment is many times faster than defining,
 * and the same unless the index is inherited. Comparing the prototype first keeps `in` away from
 * any Proxy.
 */
export const append = <T>(list: T[], value: T): void => {
  const index = list.length;
  if (getPrototypeOf(ArrayPrototype) === ObjectPrototype && !(index in list)) list[index] = value;
  else defineValue(list, index, value, true, true);
};
