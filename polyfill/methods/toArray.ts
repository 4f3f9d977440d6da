import { requireReceiver } from '../operations/arguments.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { createList, turnIntoArray } from '../operations/lists.js';
import { isDone } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Source } from '../types.js';

const METHOD = 'Iterator.prototype.toArray';

/** Collects the values into a new array. https://tc39.es/ecma262/#sec-iterator.prototype.toarray */
export function toArray<T>(iterator: Source<T>): T[] {
  const iterated = getIteratorDirect<T>(METHOD, requireReceiver(METHOD, iterator));
  const items = createList<T>();
  for (let index = 0; ; index++) {
    const value = iteratorStepValue(iterated);
    if (isDone(value)) return turnIntoArray(items);
    items[index] = value;
  }
}
