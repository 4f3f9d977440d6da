import { createHelper } from '../objects/helper.js';
import { checkArgument, toLimit } from '../operations/arguments.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { DONE, type Done, type Link } from '../operations/records.js';
import { iteratorStep, iteratorStepValue } from '../operations/step.js';
import type { IteratorHelper, Source } from '../types.js';

const METHOD = 'Iterator.prototype.drop';

const step = <T>(link: Link<T, number, T>): T | Done => {
  for (; link.counter + 1 <= link.argument; link.counter++) {
    if (!iteratorStep(link)) return DONE;
  }
  return iteratorStepValue(link);
};

/** Lazily skips the first `limit` values. https://tc39.es/ecma262/#sec-iterator.prototype.drop */
export function drop<T>(iterator: Source<T>, limit: number): IteratorHelper<T> {
  const count = checkArgument(METHOD, iterator, toLimit, limit);
  return createHelper(getIteratorDirect<T>(METHOD, iterator), count, step<T>);
}
