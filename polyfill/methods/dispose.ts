import { call } from '../operations/call.js';
import { getReturnMethod, isNullish, requireReceiver } from '../operations/values.js';
import type { Algorithm } from '../types/algorithm.js';

const METHOD = 'Iterator.prototype[Symbol.dispose]';

/** https://tc39.es/ecma262/#sec-iterator.prototype-%symbol.dispose% */
export const dispose: Algorithm<'dispose'> = (iterator) => {
  // Other primitives are allowed: their `return` is looked up on their prototype.
  if (isNullish(iterator)) requireReceiver(METHOD, iterator);
  const close = getReturnMethod(METHOD, iterator);
  if (close !== undefined) call(close, iterator);
};
