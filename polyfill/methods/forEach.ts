import { getIteratorForCallback } from '../operations/arguments.js';
import { iteratorCloseOnError } from '../operations/close.js';
import { isDone } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Callback, Source } from '../types.js';

const METHOD = 'Iterator.prototype.forEach';

/** Calls `procedure` with each value. https://tc39.es/ecma262/#sec-iterator.prototype.foreach */
export function forEach<T>(iterator: Source<T>, procedure: Callback<T, void>): void {
  const iterated = getIteratorForCallback<T>(METHOD, iterator, procedure);
  for (let counter = 0; ; counter++) {
    const value = iteratorStepValue(iterated);
    if (isDone(value)) return;
    try {
      procedure(value, counter);
    } catch (error) {
      throw iteratorCloseOnError(iterated, error);
    }
  }
}
