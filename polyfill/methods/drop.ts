import { createHelper } from '../objects/helper.js';
import { checkArgument, toLimit } from '../operations/arguments.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { DONE, type Done, type Link } from '../operations/records.js';
import { iteratorStep, iteratorStepValue } from '../operations/step.js';
import type { Algorithm } from '../types/algorithm.js';

const step = <T>(link: Link<T, number, T>): T | Done => {
  for (; link._counter + 1 <= link._argument; link._counter++) {
    if (!iteratorStep(link)) return DONE;
  }
  return iteratorStepValue(link);
};

/** https://tc39.es/ecma262/#sec-iterator.prototype.drop */
export const drop: Algorithm<'drop'> = (iterator, limit) => {
  const method = 'Iterator.prototype.drop';
  const count = checkArgument(method, iterator, toLimit, limit);
  return createHelper(getIteratorDirect(method, iterator), count, step);
};
