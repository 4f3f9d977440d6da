import { checkArgument } from '../operations/arguments.js';
import { iteratorCloseOnError } from '../operations/close.js';
import { getIteratorDirect } from '../operations/get-iterator.js';
import { DONE } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import { isNullish, toString } from '../operations/values.js';
import type { Algorithm } from '../types/algorithm.js';

/** https://tc39.es/proposal-iterator-join/#sec-iterator.prototype.join */
export const join: Algorithm<'join'> = (iterator, separator = ',') => {
  const method = 'Iterator.prototype.join';
  const between = checkArgument(method, iterator, toString, separator);
  const iterated = getIteratorDirect(method, iterator);
  let text = '';
  for (let first = true; ; first = false) {
    const value = iteratorStepValue(iterated);
    if (value === DONE) return text;
    try {
      if (!first) text += between;
      if (!isNullish(value)) text += toString(method, value);
    } catch (error) {
      throw iteratorCloseOnError(iterated, error);
    }
  }
};
