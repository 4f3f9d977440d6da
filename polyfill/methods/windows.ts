import { createGroupHelper } from '../objects/group-helper.js';
import { checkArgument, toSize } from '../operations/arguments.js';
import { typeError } from '../operations/errors.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import type { Algorithm } from '../types/algorithm.js';

const METHOD = 'Iterator.prototype.windows';

const allowsPartial = (method: string, undersized: unknown): boolean => {
  if (undersized === 'allow-partial') return true;
  if (undersized === undefined || undersized === 'only-full') return false;
  throw typeError(method, 'the second argument is not "only-full" or "allow-partial"');
};

/** https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.windows */
export const windows: Algorithm<'windows'> = (iterator, size, undersized) => {
  checkArgument(METHOD, iterator, toSize, size);
  const partial = checkArgument(METHOD, iterator, allowsPartial, undersized);
  return createGroupHelper(getIteratorDirect(METHOD, iterator), size, size - 1, partial);
};
