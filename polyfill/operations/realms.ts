import {
  call,
  functionToString,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  setPrototypeOf,
  stringIncludes,
} from '../intrinsics.js';
import { typeError } from './errors.js';
import { isObject } from './values.js';

/**
 * The last resort of a `next` or `return` whose receiver has no slot of ours. Built-in slots work
 * across realms and private fields do not, so the call goes to the copy of this library that made
 * the receiver, if there is one.
 *
 * A copy's method is known by `brand`, which each caller must spell out in its own source text:
 * a marker property would be visible. The brand is also passed as `argument`, to ask that copy to
 * answer with it rather than throw, so that the TypeError comes from this realm.
 */
export const callInOwnRealm = (receiver: unknown, key: string, brand: string, argument: unknown): unknown => {
  if (argument === brand) return brand;
  const prototype = isObject(receiver) && getPrototypeOf(receiver);
  const descriptor = prototype && getOwnPropertyDescriptor(prototype, key);
  const twin: unknown = descriptor && (setPrototypeOf(descriptor, null) as PropertyDescriptor).value;
  if (typeof twin === 'function' && call(stringIncludes, call(functionToString, twin), brand)) {
    const result = call(twin, receiver, brand);
    if (result !== brand) return result;
  }
  throw typeError(key, 'the receiver is not an ' + brand);
};
