import { isDone } from '../operations/records.js';
import { search } from '../operations/search.js';
import type { Callback, Guard, Source } from '../types.js';

/** The first value that passes. https://tc39.es/ecma262/#sec-iterator.prototype.find */
export function find<T, S extends T>(iterator: Source<T>, predicate: Guard<T, S>): S | undefined;
export function find<T>(iterator: Source<T>, predicate: Callback<T, unknown>): T | undefined;
export function find<T>(iterator: Source<T>, predicate: Callback<T, unknown>): T | undefined {
  const found = search('Iterator.prototype.find', iterator, predicate, true);
  return isDone(found) ? undefined : found;
}
