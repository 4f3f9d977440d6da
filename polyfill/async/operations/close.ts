import { getReturnMethod, requireObject } from '../../operations/values.js';
import { call } from '../intrinsics.js';
import { wait } from './await.js';
import { Outcome, type Closable, type Pull, type Receiver, type Source } from './records.js';

/** https://tc39.es/ecma262/#sec-asynciteratorclose */
export async function asyncIteratorClose({ _method, _iterator }: Pick<Source, '_method' | '_iterator'>): Promise<void> {
  const close = getReturnMethod(_method, _iterator);
  if (close !== undefined) requireObject(_method, await call(close, _iterator), 'the result of return()');
}

/** Gives the promise of the close, or nothing if there is no need for one. */
export const closeOnce = (closable: Closable): Promise<void> | undefined => {
  if (!closable._isOpen) return undefined;
  closable._isOpen = false;
  return (closable._closing = closable._close(closable));
};

/** Holds `error` back until the close has settled, whoever began it. The close's own error is dropped. */
export const closeOnError = (closable: Closable, error: unknown, receiver: Receiver, pull: Pull): void => {
  wait(closeOnce(closable) || closable._closing, () => receiver(Outcome.Error, error, pull), pull);
};
