import { arrayNext } from '../intrinsics.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { createList, turnIntoArray } from '../operations/lists.js';
import { arrayIteratorNext } from '../operations/next.js';
import { DONE } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import { requireReceiver } from '../operations/values.js';
import type { Algorithm } from '../types/algorithm.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype.toarray */
export const toArray: Algorithm<'toArray'> = (iterator) => {
  const method = 'Iterator.prototype.toArray';
  const iterated = getIteratorDirect(method, requireReceiver(method, iterator));
  const items = createList<unknown>();
  for (let index = 0; ; index++) {
    // Both are IteratorStepValue. On Firefox, the first is what keeps up with the engine's own `toArray`.
    const value = iterated._next === arrayNext ? arrayIteratorNext(iterated) : iteratorStepValue(iterated);
    if (value === DONE) return turnIntoArray(items);
    items[index] = value;
  }
};
