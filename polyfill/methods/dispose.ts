import { call } from '../operations/call.js';
import { getReturnMethod, isNullish, requireReceiver } from '../operations/values.js';
import type { Algorithm } from '../types/algorithm.js';

/** https://tc39.es/ecma262/#sec-iterator.prototype-%symbol.dispose% */
export const dispose: Algorithm<'dispose'> = (iterator) => {
  const method = 'Iterator.prototype[Symbol.dispose]';
  // Other primitives are allowed: their `return` is looked up on their prototype.
  if (isNullish(iterator)) requireReceiver(method, iterator);
  const close = getReturnMethod(method, iterator);
  if (close !== undefined) call(close, iterator);
};
