import { search } from '../operations/search.js';
import type { Algorithm } from '../types/algorithm.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.foreach */
export const forEach: Algorithm<'forEach'> = (iterator, procedure) => {
  search('Iterator.prototype.forEach', iterator, procedure);
};
