import { createGroupHelper } from '../objects/group-helper.js';
import { checkArgument, toSize } from '../operations/arguments.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import type { IteratorHelper, Source } from '../types.js';

const METHOD = 'Iterator.prototype.chunks';

/**
 * Lazily groups values into arrays of `size`; the last may be shorter.
 * https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.chunks
 */
export function chunks<T>(iterator: Source<T>, size: number): IteratorHelper<T[]> {
  checkArgument(METHOD, iterator, toSize, size);
  return createGroupHelper(getIteratorDirect<T>(METHOD, iterator), size, 0, true);
}
