import { getReturnMethod, requireObject } from '../../operations/values.js';
import { call } from '../intrinsics.js';
import { ignoreOutcome } from './await.js';

/** Something that must be closed at most once. */
export interface Closable {
  /** False once it has ended, failed or been asked to close. */
  _isOpen: boolean;
  /** `reason` is what the program passed to the `return` of a wrapper. A web stream is cancelled with it. */
  _close(closable: this, reason?: unknown): Promise<void>;
  /** What `_close` gave. */
  _closing: Promise<void> | undefined;
}

/** https://tc39.es/ecma262/#sec-asynciteratorclose */
export async function asyncIteratorClose(
  { _method, _iterator }: { _method: string; _iterator: object },
  reason?: unknown,
): Promise<void> {
  const close = getReturnMethod(_method, _iterator);
  if (close === undefined) return;
  const result = await (reason === undefined ? call(close, _iterator) : call(close, _iterator, reason));
  requireObject(_method, result, 'the result of return()');
}

/** Gives the promise of the close, or nothing if there is no need for one. */
export const closeOnce = (closable: Closable, reason?: unknown): Promise<void> | undefined => {
  if (!closable._isOpen) return undefined;
  closable._isOpen = false;
  closable._closing = closable._close(closable, reason);
  return closable._closing;
};

/** Closes, or waits for the close that is under way. It never rejects, so that the caller's own error wins. */
export const closeQuietly = (closable: Closable): Promise<void> =>
  ignoreOutcome(closeOnce(closable) || closable._closing);
