import { isDone } from '../operations/records.js';
import { search } from '../operations/search.js';
import type { Algorithm } from '../types/algorithm.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.every */
export const every: Algorithm<'every'> = (iterator, predicate) =>
  isDone(search('Iterator.prototype.every', iterator, predicate, false));
