import {
  apply,
  functionToString,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  setPrototypeOf,
  stringIndexOf,
} from '../intrinsics.js';
import { call } from './call.js';
import { typeError } from './errors.js';
import { isObject } from './values.js';

type Fallback = (receiver: unknown, key: string, brand: string, argument: unknown) => unknown;

const reject: Fallback = (_receiver, key, brand) => {
  throw typeError(key, 'the receiver is not an ' + brand);
};

/**
 * Built-in slots work across realms and private fields do not, so the call goes to the copy of this
 * library that made the receiver, if there is one.
 *
 * A copy's method is known by `brand`, which each caller must spell out in its own source text:
 * a marker property would be visible. The brand is also passed as `argument`, to ask that copy to
 * answer with it rather than throw, so that the TypeError comes from this realm.
 */
const callInOwnRealm: Fallback = (receiver, key, brand, argument) => {
  if (argument === brand) return brand;
  const prototype = isObject(receiver) && getPrototypeOf(receiver);
  const descriptor = prototype && getOwnPropertyDescriptor(prototype, key);
  const twin: unknown = descriptor && (setPrototypeOf(descriptor, null) as PropertyDescriptor).value;
  const isTwin = typeof twin === 'function' && apply(stringIndexOf, call(functionToString, twin), [brand]) >= 0;
  const result = isTwin ? apply(twin, receiver, [brand]) : brand;
  return result === brand ? reject(receiver, key, brand, argument) : result;
};

/** What a `next` or `return` does when its receiver has no slot of ours. */
export let onUnknownReceiver = reject;

/** Called wherever an Iterator class is set up. A bundle with only pure functions is spared the bytes. */
export const acceptOtherRealms = (): void => {
  onUnknownReceiver = callInOwnRealm;
};
