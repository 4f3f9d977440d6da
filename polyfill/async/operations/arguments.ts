import { requireReceiver } from '../../operations/values.js';
import { ignoreOutcome } from './await.js';
import { asyncIteratorClose } from './close.js';
import { getIteratorDirect } from './get-iterator.js';
import { linkMethods } from './links.js';
import { Kind, type Source } from './records.js';
import { linkOf } from './slot.js';

/** An answer passes through fused links on one stack. A promise after this many keeps that short. */
const MOST_FUSED = 50;

/** The public name of a prototype method, for error messages. */
export const methodName = (name: string): string => 'AsyncIterator.prototype.' + name;

/**
 * How methods begin. An argument that `check` rejects closes the receiver, and `onRejected` is given
 * a promise that fulfils after that.
 *
 * This is also where links fuse. If `next` is our own and the receiver has a link, calling it could
 * only wrap the link's answer in a promise, so the source steps the link instead.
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
    const closed = ignoreOutcome(asyncIteratorClose({ _method: method, _iterator: iterator }));
    if (onRejected) onRejected(closed);
    throw error;
  }
  const source = getIteratorDirect(method, iterator, Kind.Async);
  const link = source._next === linkMethods.next && linkOf(iterator);
  if (link && link._depth < MOST_FUSED) source._fused = link;
  return source;
};
