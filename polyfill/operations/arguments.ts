import { iteratorCloseOnError } from './close.js';
import { rangeError, typeError } from './errors.js';
import { getIteratorDirect } from './get-iterator.js';
import type { IteratorRecord } from './records.js';
import { requireCallback, requireReceiver } from './values.js';

/** How prototype methods begin: an argument that `check` rejects closes the receiver. */
export const checkArgument = <Checked>(
  method: string,
  receiver: unknown,
  check: (method: string, argument: unknown) => Checked,
  argument: unknown,
): Checked => {
  requireReceiver(method, receiver);
  try {
    return check(method, argument);
  } catch (error) {
    throw iteratorCloseOnError({ _method: method, _iterator: receiver as object }, error);
  }
};

/** The opening steps of every method that takes a callback. */
export const getIteratorForCallback = <T>(method: string, receiver: object, callback: unknown): IteratorRecord<T> => {
  checkArgument(method, receiver, requireCallback, callback);
  return getIteratorDirect(method, receiver);
};

/** The fraction is left on: comparing a whole count with the result has the effect of truncating. */
export const toLimit = (method: string, argument: unknown): number => {
  const limit = +(argument as number);
  if (limit > -1 && (limit < 9007199254740992 || limit === 1 / 0)) return limit;
  throw rangeError(method, 'the count must be from 0 to 2^53 - 1, or Infinity, not ' + limit);
};

/** The size of a chunk or a window, which is never coerced. */
export const toSize = (method: string, size: unknown): number => {
  if (typeof size !== 'number' || size % 1 !== 0) throw typeError(method, 'the size is not an integer');
  if (size < 1 || size >>> 0 !== size) throw rangeError(method, 'the size must be from 1 to 2^32 - 1, not ' + size);
  return size;
};
