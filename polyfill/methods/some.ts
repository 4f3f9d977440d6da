import { isDone } from '../operations/records.js';
import { search } from '../operations/search.js';
import type { Algorithm } from '../types/algorithm.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.some */
export const some: Algorithm<'some'> = (iterator, predicate) =>
  !isDone(search('Iterator.prototype.some', iterator, predicate, true));
