import { createIteratorFromClosure } from '../objects/helper.js';
import { checkArgument, toSize } from '../operations/arguments.js';
import { iteratorClose } from '../operations/close.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { append } from '../operations/lists.js';
import { DONE, isDone } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { IteratorHelper, Source } from '../types.js';

const METHOD = 'Iterator.prototype.chunks';

/**
 * Lazily groups values into arrays of `size`; the last may be shorter.
 * https://tc39.es/proposal-iterator-chunking/#sec-iterator.prototype.chunks
 */
export function chunks<T>(iterator: Source<T>, size: number): IteratorHelper<T[]> {
  checkArgument(METHOD, iterator, toSize, size);
  const iterated = getIteratorDirect<T>(METHOD, iterator);
  let exhausted = false;
  return createIteratorFromClosure<T[]>(
    METHOD,
    () => {
      const chunk: T[] = [];
      while (!exhausted && chunk.length < size) {
        const value = iteratorStepValue(iterated);
        if (isDone(value)) exhausted = true;
        else append(chunk, value);
      }
      return chunk.length ? chunk : DONE;
    },
    () => {
      if (!exhausted) iteratorClose(iterated);
    },
  );
}
