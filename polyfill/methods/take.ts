import { createHelper } from '../objects/helper.js';
import { checkArgument, toLimit } from '../operations/arguments.js';
import { iteratorClose } from '../operations/close.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { DONE, type Done, type Link } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Algorithm } from '../types/algorithm.js';

const step = <T>(link: Link<T, number, T>): T | Done => {
  if (++link._counter <= link._argument) return iteratorStepValue(link);
  iteratorClose(link);
  return DONE;
};

/** https://tc39.es/ecma262/#sec-iterator.prototype.take */
export const take: Algorithm<'take'> = (iterator, limit) => {
  const method = 'Iterator.prototype.take';
  const count = checkArgument(method, iterator, toLimit, limit);
  return createHelper(getIteratorDirect(method, iterator), count, step);
};
