import { createHelper, yieldLast } from '../objects/helper.js';
import { checkArgument, toSize } from '../operations/arguments.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { createArrayFromList, createList } from '../operations/lists.js';
import { DONE } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Algorithm } from '../types/algorithm.js';

/** https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.chunks */
export const chunks: Algorithm<'chunks'> = (iterator, size) => {
  const method = 'Iterator.prototype.chunks';
  checkArgument(method, iterator, toSize, size);
  const buffer = createList<unknown>();
  return createHelper(getIteratorDirect(method, iterator), undefined, (link) => {
    for (let index = 0; index < size; index++) {
      const value = iteratorStepValue(link);
      if (value === DONE) {
        buffer.length = index;
        return index ? yieldLast(link, createArrayFromList(buffer)) : DONE;
      }
      buffer[index] = value;
    }
    const chunk = createArrayFromList(buffer);
    // The buffer keeps its room for the next chunk, and none of its values.
    for (let index = 0; index < size; index++) buffer[index] = 0;
    return chunk;
  });
};
