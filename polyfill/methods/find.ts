import { isDone } from '../operations/records.js';
import { search } from '../operations/search.js';
import type { Algorithm } from '../types/algorithm.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.find */
export const find: Algorithm<'find'> = (iterator, predicate) => {
  const found = search('Iterator.prototype.find', iterator, predicate, true);
  return isDone(found) ? undefined : found;
};
