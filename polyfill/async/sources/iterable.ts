import { iteratorSymbol } from '../../intrinsics.js';
import { typeError } from '../../operations/errors.js';
import { getMethod, isObject, requireObject } from '../../operations/values.js';
import { asyncIteratorSymbol, babelAsyncIteratorKey, call } from '../intrinsics.js';
import type { Source } from '../operations/source.js';
import { openAsyncIterator } from './async-iterator.js';
import { openBareIterator, openSyncIterator } from './sync-iterator.js';
import { isWebStream, iteratorOfWebStream } from './web-stream.js';

type Properties = Record<PropertyKey, unknown>;

const getIterator = (method: string, iterable: unknown, iterate: unknown): object =>
  requireObject(method, call(iterate, iterable), "the iterable's iterator");

/** Its `[Symbol.asyncIterator]`, unchecked. */
export const asyncMethodOf = (value: unknown): unknown =>
  (babelAsyncIteratorKey && (value as Properties)[babelAsyncIteratorKey]) || (value as Properties)[asyncIteratorSymbol];

/** Opens an async iterable or a web stream. Gives nothing for any other value. */
export const openAsyncIterable = (method: string, value: object): Source | undefined => {
  const iterate = getMethod(method, asyncMethodOf(value), '[Symbol.asyncIterator]');
  if (isWebStream(value, iterate)) return openAsyncIterator(method, iteratorOfWebStream(value), value);
  return iterate && openAsyncIterator(method, getIterator(method, value, iterate), value);
};

/** Opens what `from` and `flatMap` take: an async iterable, else a sync one, else a bare iterator. */
export const openIterable = (method: string, value: unknown, what: string): Source => {
  if (!isObject(value) && typeof value !== 'string')
    throw typeError(method, what + ' is not an iterable or an iterator');
  const asyncSource = openAsyncIterable(method, value as object);
  if (asyncSource) return asyncSource;

  const iterate = getMethod(method, (value as Properties)[iteratorSymbol], '[Symbol.iterator]');
  return iterate === undefined
    ? openBareIterator(method, value as object)
    : openSyncIterator(method, getIterator(method, value, iterate));
};
