import { createHelper } from '../objects/helper.js';
import { checkArgument, toLimit } from '../operations/arguments.js';
import { iteratorClose } from '../operations/close.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { DONE, type Done, type Link } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { IteratorHelper, Source } from '../types.js';

const METHOD = 'Iterator.prototype.take';

const step = <T>(link: Link<T, number, T>): T | Done => {
  if (++link.counter <= link.argument) return iteratorStepValue(link);
  iteratorClose(link);
  return DONE;
};

/** Yields at most `limit` values, then closes the source. https://tc39.es/ecma262/#sec-iterator.prototype.take */
export function take<T>(iterator: Source<T>, limit: number): IteratorHelper<T> {
  const count = checkArgument(METHOD, iterator, toLimit, limit);
  return createHelper(getIteratorDirect<T>(METHOD, iterator), count, step<T>);
}
