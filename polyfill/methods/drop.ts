import { createIteratorFromClosure } from '../objects/helper.js';
import { checkArgument, toLimit } from '../operations/arguments.js';
import { iteratorClose } from '../operations/close.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { DONE } from '../operations/records.js';
import { iteratorStep, iteratorStepValue } from '../operations/step.js';
import type { IteratorHelper, Source } from '../types.js';

const METHOD = 'Iterator.prototype.drop';

/** Lazily skips the first `limit` values. https://tc39.es/ecma262/#sec-iterator.prototype.drop */
export function drop<T>(iterator: Source<T>, limit: number): IteratorHelper<T> {
  let remaining = checkArgument(METHOD, iterator, toLimit, limit);
  const iterated = getIteratorDirect<T>(METHOD, iterator);
  return createIteratorFromClosure(
    METHOD,
    () => {
      for (; remaining >= 1; remaining--) {
        if (!iteratorStep(iterated)) return DONE;
      }
      return iteratorStepValue(iterated);
    },
    () => iteratorClose(iterated),
  );
}
