import { checkArgument, toLimit } from '../operations/arguments.js';
import { iteratorClose } from '../operations/close.js';
import { typeError } from '../operations/errors.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { DONE } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Algorithm } from '../types/algorithm.js';

const toSkipCount = (method: string, count: unknown = 0): number => {
  // The remainder of an infinity is NaN, so it passes.
  if (typeof count !== 'number' || count !== count || count % 1) throw typeError(method, 'the count is not an integer');
  return toLimit(method, count);
};

/** https://tc39.es/proposal-iterator-includes/#sec-iterator.prototype.includes */
export const includes: Algorithm<'includes'> = (iterator, wanted, skip) => {
  const method = 'Iterator.prototype.includes';
  const toSkip = checkArgument(method, iterator, toSkipCount, skip);
  const iterated = getIteratorDirect(method, iterator);
  for (let index = 0; ; index++) {
    const value = iteratorStepValue(iterated);
    if (value === DONE) return false;
    if (index >= toSkip && (value === wanted || (value !== value && wanted !== wanted))) {
      iteratorClose(iterated);
      return true;
    }
  }
};
