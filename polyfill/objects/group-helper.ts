import { iteratorClose } from '../operations/close.js';
import { createArrayFromList, createList } from '../operations/lists.js';
import { DONE, isDone, type IteratorRecord } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { IteratorHelper } from '../types.js';
import { createHelper } from './helper.js';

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
  const buffer = createList<T>();
  let exhausted = false;
  return createHelper<T, undefined, T[]>(
    iterated,
    undefined,
    (link) => {
      if (exhausted) return DONE;
      const kept = buffer.length && overlap;
      for (let index = 0; index < size; index++) {
        const value = index < kept ? buffer[index + size - overlap] : iteratorStepValue(link);
        if (isDone(value)) {
          if (!partial || index === kept) return DONE;
          exhausted = true;
          buffer.length = index;
          break;
        }
        buffer[index] = value;
      }
      return createArrayFromList(buffer);
    },
    (link) => {
      if (!exhausted) iteratorClose(link);
    },
  );
};
