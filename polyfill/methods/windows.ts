import { createHelper, yieldLast } from '../objects/helper.js';
import { checkArgument, toSize } from '../operations/arguments.js';
import { typeError } from '../operations/errors.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { createArrayFromList, createList } from '../operations/lists.js';
import { DONE } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Algorithm } from '../types/algorithm.js';

const allowsPartial = (method: string, undersized: unknown): boolean => {
  if (undersized === 'allow-partial') return true;
  if (undersized === undefined || undersized === 'only-full') return false;
  throw typeError(method, 'the second argument is not "only-full" or "allow-partial"');
};

/** https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.windows */
export const windows: Algorithm<'windows'> = (iterator, size, undersized) => {
  const method = 'Iterator.prototype.windows';
  checkArgument(method, iterator, toSize, size);
  const partial = checkArgument(method, iterator, allowsPartial, undersized);
  const buffer = createList<unknown>();
  return createHelper(getIteratorDirect(method, iterator), undefined, (link) => {
    // The first window needs `size` values, and each later one needs only its last.
    for (let index = buffer.length ? size - 1 : 0; index < size; index++) {
      const value = iteratorStepValue(link);
      if (value === DONE) {
        return partial && index && buffer.length < size ? yieldLast(link, createArrayFromList(buffer)) : DONE;
      }
      buffer[index] = value;
    }
    const window = createArrayFromList(buffer);
    // The oldest value leaves now, so that a suspended helper does not keep it alive.
    for (let index = 1; index < size; index++) buffer[index - 1] = buffer[index];
    buffer[size - 1] = 0;
    return window;
  });
};
