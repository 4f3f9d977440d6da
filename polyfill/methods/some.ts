import { isDone } from '../operations/records.js';
import { search } from '../operations/search.js';
import type { Callback, Source } from '../types.js';

/** Whether any value passes. https://tc39.es/ecma262/#sec-iterator.prototype.some */
export function some<T>(iterator: Source<T>, predicate: Callback<T, unknown>): boolean {
  return !isDone(search('Iterator.prototype.some', iterator, predicate, true));
}
