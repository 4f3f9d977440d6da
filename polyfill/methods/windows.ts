import { createIteratorFromClosure } from '../objects/helper.js';
import { checkArgument, toSize } from '../operations/arguments.js';
import { iteratorClose } from '../operations/close.js';
import { typeError } from '../operations/errors.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { append } from '../operations/lists.js';
import { DONE, isDone } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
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
  const iterated = getIteratorDirect<T>(METHOD, iterator);
  // A ring: once it is full, each value takes the place of the oldest.
  const buffer: T[] = [];
  let oldest = 0;
  let exhausted = false;
  return createIteratorFromClosure<T[]>(
    METHOD,
    () => {
      if (exhausted) return DONE;
      do {
        const value = iteratorStepValue(iterated);
        if (isDone(value)) {
          exhausted = true;
          return partial && buffer.length && buffer.length < size ? buffer : DONE;
        }
        if (buffer.length < size) append(buffer, value);
        else {
          buffer[oldest] = value;
          oldest = (oldest + 1) % size;
        }
      } while (buffer.length < size);
      const window: T[] = [];
      for (let offset = 0; offset < size; offset++) append(window, buffer[(oldest + offset) % size]);
      return window;
    },
    () => {
      if (!exhausted) iteratorClose(iterated);
    },
  );
}
