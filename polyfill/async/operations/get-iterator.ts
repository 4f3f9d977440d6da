import { iteratorSymbol } from '../../intrinsics.js';
import { typeError } from '../../operations/errors.js';
import { getMethod, isObject, requireObject } from '../../operations/values.js';
import { asyncIteratorSymbol, call } from '../intrinsics.js';
import { asyncIteratorClose } from './close.js';
import { Kind, type Source } from './records.js';

/** https://tc39.es/ecma262/#sec-getiteratordirect */
export const getIteratorDirect = (method: string, iterator: object, kind: Kind): Source => ({
  _isOpen: true,
  _close: asyncIteratorClose,
  _closing: undefined,
  _method: method,
  _iterator: iterator,
  _next: (iterator as { next: unknown }).next,
  _kind: kind,
  _fused: undefined,
  _pulls: 0,
  _end: 1 / 0,
});

/** The iterator of an async iterable, else that of a sync one, else the value itself. */
export const getIteratorFlattenable = (
  method: string,
  value: unknown,
  what: string,
  iterateStrings?: boolean,
): Source => {
  if (!isObject(value)) {
    if (typeof value !== 'string') throw typeError(method, what + ' is not an iterable or an iterator');
    if (!iterateStrings) throw typeError(method, what + ' is a string; wrap it as [string]');
  }
  let kind = Kind.Async;
  let open = getMethod(method, (value as Record<symbol, unknown>)[asyncIteratorSymbol], '[Symbol.asyncIterator]');
  if (open === undefined) {
    open = getMethod(method, (value as Record<symbol, unknown>)[iteratorSymbol], '[Symbol.iterator]');
    kind = open === undefined ? Kind.Unknown : Kind.Sync;
  }
  const iterator = open === undefined ? value : call(open, value);
  return getIteratorDirect(method, requireObject(method, iterator, "the iterable's iterator"), kind);
};
