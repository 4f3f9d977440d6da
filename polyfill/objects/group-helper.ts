import { createArrayFromList, createList } from '../operations/lists.js';
import { DONE, isDone, type Done, type IteratorRecord } from '../operations/records.js';
import { iteratorStepValue, release } from '../operations/step.js';
import type { IteratorHelper } from '../types/index.js';
import { createHelper } from './helper.js';

const finish = (): Done => DONE;

/**
 * The closure of `chunks` and `windows`: arrays of `size` values, each of which begins with the last
 * `overlap` values of the one before. If `partial`, values that no array has held end in a short one.
 */
export const createGroupHelper = <T>(
  iterated: IteratorRecord<T>,
  size: number,
  overlap: number,
  partial: boolean,
): IteratorHelper<T[]> => {
  const buffer = createList<T | 0>();
  return createHelper<T, undefined, T[]>(iterated, undefined, (link) => {
    const kept = buffer.length && overlap;
    for (let index = kept; index < size; index++) {
      const value = iteratorStepValue(link);
      if (isDone(value)) {
        if (!partial || index === kept) return DONE;
        // The source has ended, so it is neither stepped nor closed again.
        release(link);
        link._step = link._close = finish;
        buffer.length = index;
        return createArrayFromList(buffer) as T[];
      }
      buffer[index] = value;
    }
    const group = createArrayFromList(buffer) as T[];
    // Only what the next array takes over stays alive.
    for (let index = 0; index < size; index++) buffer[index] = index < overlap ? buffer[index + size - overlap] : 0;
    return group;
  });
};
