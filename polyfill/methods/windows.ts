import { createGroupHelper } from '../objects/group-helper.js';
import { checkArgument, toSize } from '../operations/arguments.js';
import { typeError } from '../operations/errors.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import type { IteratorHelper, Source, Undersized } from '../types.js';

const METHOD = 'Iterator.prototype.windows';

const allowsPartial = (method: string, undersized: unknown): boolean => {
  if (undersized === 'allow-partial') return true;
  if (undersized === undefined || undersized === 'only-full') return false;
  throw typeError(method, 'the second argument is not "only-full" or "allow-partial"');
};

/**
 * Lazily yields each run of `size` neighbouring values, as a new array.
 * https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.windows
 */
export function windows<T>(iterator: Source<T>, size: number, undersized?: Undersized): IteratorHelper<T[]> {
  checkArgument(METHOD, iterator, toSize, size);
  const partial = checkArgument(METHOD, iterator, allowsPartial, undersized);
  return createGroupHelper(getIteratorDirect<T>(METHOD, iterator), size, size - 1, partial);
}
