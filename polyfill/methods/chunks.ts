import { createGroupHelper } from '../objects/group-helper.js';
import { checkArgument, toSize } from '../operations/arguments.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import type { Algorithm } from '../types/algorithm.js';

const METHOD = 'Iterator.prototype.chunks';

/** https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.chunks */
export const chunks: Algorithm<'chunks'> = (iterator, size) => {
  checkArgument(METHOD, iterator, toSize, size);
  return createGroupHelper(getIteratorDirect(METHOD, iterator), size, 0, true);
};
