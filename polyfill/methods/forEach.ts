import { search } from '../operations/search.js';
import type { Callback, Source } from '../types.js';

/** Calls `procedure` with each value. https://tc39.es/ecma262/#sec-iterator.prototype.foreach */
export function forEach<T>(iterator: Source<T>, procedure: Callback<T, void>): void {
  search('Iterator.prototype.forEach', iterator, procedure);
}
