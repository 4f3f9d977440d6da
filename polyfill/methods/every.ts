import { isDone } from '../operations/records.js';
import { search } from '../operations/search.js';
import type { Callback, Source } from '../types.js';

/** Whether all values pass. https://tc39.es/ecma262/#sec-iterator.prototype.every */
export function every<T>(iterator: Source<T>, predicate: Callback<T, unknown>): boolean {
  return isDone(search('Iterator.prototype.every', iterator, predicate, false));
}
