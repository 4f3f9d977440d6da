import { arrayValues, iteratorSymbol, type AnyFunction } from '../intrinsics.js';
import { call, callArrayValues } from './call.js';
import { typeError } from './errors.js';
import { helperMethods } from './helper-methods.js';
import { createRecord, type IteratorRecord } from './records.js';
import { Helper } from './slots.js';
import { getMethod, isCallable, isObject, requireCallable, requireObject } from './values.js';

/** Stands in for a `next` that is not callable, which is no error until the first step. */
const failingNext = (method: string) => (): never => {
  throw typeError(method, "the iterator's next is not a function; pass .values() or use from");
};

let skipWrapper: ((record: IteratorRecord) => void) | undefined;

/** Called by `from`, so that a bundle without it holds no code for wrappers. */
export const skipWrappersWith = (skip: (record: IteratorRecord) => void): void => {
  skipWrapper = skip;
};

/**
 * Stores `iterator` and its `next` in `record`.
 *
 * This is where links fuse. If `next` is our own and the object is our helper, calling it could
 * only make a fresh result object for us to read, so the record steps its link instead.
 */
export const fillRecord = <T>(record: IteratorRecord<T>, iterator: object, next: unknown): IteratorRecord<T> => {
  record._iterator = record._receiver = iterator;
  record._next = isCallable(next) ? next : failingNext(record._method);
  record._fused = next === helperMethods.next ? (Helper._read(iterator) as IteratorRecord<T>['_fused']) : undefined;
  if (skipWrapper !== undefined) skipWrapper(record);
  return record;
};

/** https://tc39.es/ecma262/#sec-getiteratordirect */
export const getIteratorDirect = <T>(method: string, iterator: object): IteratorRecord<T> =>
  fillRecord(createRecord<T>(method), iterator, (iterator as Iterator<T>).next);

const callIteratorMethod = (method: string, iterable: unknown, open: unknown): object =>
  requireObject(
    method,
    open === arrayValues ? callArrayValues.call(iterable) : call(open, iterable),
    'the result of [Symbol.iterator]()',
  );

/** https://tc39.es/ecma262/#sec-getiteratorfrommethod */
export const getIteratorFromMethod = <T>(method: string, iterable: unknown, open: unknown): IteratorRecord<T> =>
  getIteratorDirect(method, callIteratorMethod(method, iterable, open));

export const requireIteratorMethod = (method: string, iterable: object): AnyFunction =>
  requireCallable(method, (iterable as Iterable<unknown>)[iteratorSymbol], "an input's [Symbol.iterator]");

/** https://tc39.es/ecma262/#sec-getiterator */
export const getIterator = (method: string, iterable: object): IteratorRecord =>
  getIteratorFromMethod(method, iterable, requireIteratorMethod(method, iterable));

/** GetIteratorFlattenable up to its last step: it gives the iterator, and not yet its record. */
export const openFlattenable = (method: string, value: unknown, what: string, iterateStrings?: boolean): object => {
  if (!isObject(value)) {
    if (typeof value !== 'string') throw typeError(method, what + ' is not an iterable or an iterator');
    if (!iterateStrings) {
      throw typeError(method, what + ' is a string; wrap it as [string], or as Iterator.from(string) to iterate it');
    }
  }
  const open = getMethod(method, (value as Iterable<unknown>)[iteratorSymbol], '[Symbol.iterator]');
  return open === undefined ? requireObject(method, value, what) : callIteratorMethod(method, value, open);
};

/** https://tc39.es/ecma262/#sec-getiteratorflattenable */
export const getIteratorFlattenable = <T>(
  method: string,
  value: unknown,
  what: string,
  iterateStrings?: boolean,
): IteratorRecord<T> => getIteratorDirect(method, openFlattenable(method, value, what, iterateStrings));
