import { getReturnMethod, isNullish, requireReceiver } from '../../operations/values.js';
import { call } from '../intrinsics.js';
import type { AsyncSource } from '../types.js';

const METHOD = 'AsyncIterator.prototype[Symbol.asyncDispose]';

/**
 * Calls `return`, if there is one, and waits for it.
 * https://tc39.es/ecma262/#sec-%asynciteratorprototype%-%symbol.asyncdispose%
 */
export async function asyncDispose(iterator: AsyncSource<unknown>): Promise<void> {
  if (isNullish(iterator)) requireReceiver(METHOD, iterator);
  const close = getReturnMethod(METHOD, iterator);
  if (close !== undefined) await call(close, iterator);
}
