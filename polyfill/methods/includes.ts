import { trunc } from '../intrinsics.js';
import { checkArgument, toLimit } from '../operations/arguments.js';
import { iteratorClose } from '../operations/close.js';
import { typeError } from '../operations/errors.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { isDone } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Source } from '../types.js';

const METHOD = 'Iterator.prototype.includes';

const toSkipCount = (method: string, count: unknown = 0): number => {
  if (typeof count !== 'number' || trunc(count) !== count) throw typeError(method, 'the count is not an integer');
  return toLimit(method, count);
};

/**
 * Whether `wanted` is among the values after the first `skip`, by SameValueZero.
 * https://tc39.es/proposal-iterator-includes/#sec-iterator.prototype.includes
 */
export function includes<T>(iterator: Source<T>, wanted: T, skip?: number): boolean {
  const toSkip = checkArgument(METHOD, iterator, toSkipCount, skip);
  const iterated = getIteratorDirect<T>(METHOD, iterator);
  for (let index = 0; ; index++) {
    const value = iteratorStepValue(iterated);
    if (isDone(value)) return false;
    if (index >= toSkip && (value === wanted || (value !== value && wanted !== wanted))) {
      iteratorClose(iterated);
      return true;
    }
  }
}
