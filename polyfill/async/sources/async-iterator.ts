// Decides whether an iterator gets overlapping calls, or one at a time as under `for await`.

import { isInstance } from '../operations/instances.js';
import { linkMethods, linkOf, type Link } from '../operations/links.js';
import { createLock } from '../operations/lock.js';
import { createSource, readIfOpen, type Source } from '../operations/source.js';
import { closeAndEndPulls, isGenerator, makeInterruptible } from './interrupt.js';
import { alsoCloseFiles } from './node-files.js';
import { adaptNodeStream, isNodeStream, streamBehind } from './node-stream.js';

const adaptLink = (source: Source, link: Link): void => {
  const upstream = link._source as Source;
  source._waiting = upstream._waiting;
  source._read = link._next;
  // A wrapper's `next` is skipped, to save a promise. We then read its source's answers, so we share its lock.
  if (link._isWrapper) {
    source._lock = upstream._lock;
    source._read = () => {
      upstream._pulls++;
      return readIfOpen(upstream);
    };
  }
};

/** One `next` at a time is right for any iterable. The few shapes that we know only release more on a close. */
const takeTurns = (source: Source, iterable: object): void => {
  const stream = streamBehind(source._iterator) || iterable;
  source._lock = createLock();
  if (isNodeStream(stream)) {
    adaptNodeStream(source, stream);
  } else if (!isGenerator(source._iterator)) {
    makeInterruptible(source);
    source._close = closeAndEndPulls;
  }
  alsoCloseFiles(source, iterable);
};

/** `iterable` is what gave the iterator. A bare one has none. */
export const openAsyncIterator = (method: string, iterator: object, iterable?: object): Source => {
  const source = createSource(method, iterator, (iterator as { next: unknown }).next);
  const link = source._next === linkMethods.next && linkOf(iterator);
  if (link) {
    adaptLink(source, link);
  } else if (iterable && !isInstance(iterator)) {
    takeTurns(source, iterable);
  } else {
    makeInterruptible(source);
    // The proposal lets an instance answer after it has been closed. One with no `return` never hears of the close.
    if (!isInstance(iterator) && 'return' in iterator) source._close = closeAndEndPulls;
  }
  return source;
};
