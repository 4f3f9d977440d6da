import { call } from '../intrinsics.js';
import { requireReceiver } from '../operations/arguments.js';
import { getReturnMethod } from '../operations/close.js';
import { isNullish } from '../operations/values.js';
import type { Source } from '../types.js';

const METHOD = 'Iterator.prototype[Symbol.dispose]';

/** Calls `return`, if there is one. https://tc39.es/ecma262/#sec-iterator.prototype-%symbol.dispose% */
export function dispose(iterator: Source<unknown>): void {
  // Other primitives are allowed: their `return` is looked up on their prototype.
  if (isNullish(iterator)) requireReceiver(METHOD, iterator);
  const close = getReturnMethod(METHOD, iterator);
  if (close !== undefined) call(close, iterator);
}
