import { requireReceiver } from '../../operations/values.js';
import { closeOnce } from '../operations/close.js';
import { isInstance } from '../operations/instances.js';
import { createSource, type Source } from '../operations/source.js';
import { openAsyncIterator } from './async-iterator.js';
import { openAsyncIterable } from './iterable.js';

/** The public name of a prototype method, for error messages. */
export const methodName = (name: string): string => 'AsyncIterator.prototype.' + name;

/** An async iterable is asked for its iterator, as by `for await`. A `next` that it has may be anything. */
const openIfIterable = (method: string, receiver: object): Source | undefined =>
  isInstance(receiver) ? undefined : openAsyncIterable(method, receiver);

async function closeReceiver(method: string, receiver: object): Promise<void> {
  try {
    await closeOnce(openIfIterable(method, receiver) || createSource(method, receiver, undefined));
  } catch {
    // The argument's error wins, also over a failure to open, as for a locked stream.
  }
}

/**
 * How methods begin. An argument that `check` rejects closes the receiver without reading its `next`,
 * and `onRejected` is given a promise that fulfils after that.
 */
export const openReceiver = (
  name: string,
  receiver: unknown,
  check: (method: string, argument: unknown) => unknown,
  argument?: unknown,
  onRejected?: (closed: Promise<void>) => void,
): Source => {
  const method = methodName(name);
  const iterator = requireReceiver(method, receiver);
  try {
    check(method, argument);
  } catch (error) {
    const closed = closeReceiver(method, iterator);
    if (onRejected) onRejected(closed);
    throw error;
  }
  return openIfIterable(method, iterator) || openAsyncIterator(method, iterator);
};
