import { createIteratorFromClosure } from '../objects/helper.js';
import { checkArgument, toLimit } from '../operations/arguments.js';
import { iteratorClose } from '../operations/close.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { DONE } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { IteratorHelper, Source } from '../types.js';

const METHOD = 'Iterator.prototype.take';

/** Yields at most `limit` values, then closes the source. https://tc39.es/ecma262/#sec-iterator.prototype.take */
export function take<T>(iterator: Source<T>, limit: number): IteratorHelper<T> {
  const most = checkArgument(METHOD, iterator, toLimit, limit);
  const iterated = getIteratorDirect<T>(METHOD, iterator);
  let taken = 0;
  return createIteratorFromClosure(
    METHOD,
    () => {
      if (++taken <= most) return iteratorStepValue(iterated);
      iteratorClose(iterated);
      return DONE;
    },
    () => iteratorClose(iterated),
  );
}
