import { typeError } from '../../operations/errors.js';
import { requireCallback } from '../../operations/values.js';
import { createHelper } from '../objects/helper.js';
import { assert } from '../operations/assert.js';
import { promiseOf } from '../operations/await.js';
import { closeQuietly } from '../operations/close.js';
import {
  advance,
  closeForError,
  countOnEarlier,
  createLine,
  deliver,
  dropLater,
  giveUp,
  mayRetry,
  nextInLine,
  type Place,
} from '../operations/line.js';
import { createLock, takeLock, unlock } from '../operations/lock.js';
import { createQueue, remove } from '../operations/queue.js';
import { failure, resultOrThrow } from '../operations/results.js';
import { markFailed, pull, readResult, type Source } from '../operations/source.js';
import { asyncMethodOf, openIterable } from '../sources/iterable.js';
import { openReceiver } from '../sources/receiver.js';
import type { AsyncCallback, AsyncFlattenable, AsyncItem, AsyncIteratorHelper, AsyncReceiver } from '../types.js';

/** An async callback that returns an API's list has awaited it, and gives only its first page. */
const openInner = (method: string, mapped: unknown): Source => {
  const what = "the callback's result";
  if (typeof mapped === 'string') throw typeError(method, what + ' is a string; wrap it as [string]');
  const source = openIterable(method, mapped, what);
  if (source._next) return source;
  throw typeError(method, what + ' is not an iterable; return a list without async');
};

/**
 * Lazily yields the items of each mapped value. Overlapping calls all go to the newest inner iterator:
 * the outer one is pulled again only when that has reported its end.
 */
export function flatMap<T, U>(
  iterator: AsyncReceiver<T>,
  mapper: AsyncCallback<T, AsyncFlattenable<U>>,
): AsyncIteratorHelper<U>;
export function flatMap<T, Inner extends AsyncFlattenable<unknown> | PromiseLike<AsyncFlattenable<unknown>>>(
  iterator: AsyncReceiver<T>,
  mapper: (value: T, index: number) => Inner,
): AsyncIteratorHelper<AsyncItem<Awaited<Inner>>>;
export function flatMap<T>(
  iterator: AsyncReceiver<T>,
  mapper: AsyncCallback<T, unknown>,
): AsyncIteratorHelper<unknown> {
  const outer = openReceiver('flatMap', iterator, requireCallback, mapper);
  let inner: Source | undefined;
  /** The outer and the inner iterator, as one thing to close. Any inner one may turn out to be idle. */
  const both = {
    _isOpen: true,
    _close: closeBoth,
    _closing: undefined,
    _waiting: outer._waiting || createQueue(),
  };
  const line = createLine(both, search);
  /** Makes the searches pull in the order of their places. The one that opens an inner iterator holds it meanwhile. */
  const lock = createLock();
  /** The search that is waiting for the next inner iterator, if any. */
  let opener: Place | undefined;
  let isPullingOuter = false;

  /** Finds one item. Its two stages share a function, because a promise between them would slow every item. */
  async function search(place: Place): Promise<unknown> {
    try {
      do {
        // Stage 1: make one pull from an inner iterator. If there is none, or it has ended, open the next.
        let answer;
        place._source = outer;
        const turn = takeLock(lock);
        if (turn) await turn;
        try {
          while (both._isOpen) {
            if (inner && inner._isOpen) {
              assert(!isPullingOuter, 'the outer iterator rests while an inner one is read');
              place._source = inner;
              answer = pull(inner);
              // A sync iterator tells of its end during the pull, and then the loop goes on to open the next.
              if (inner._pulls <= inner._end) break;
              continue;
            }
            assert(lock._isBusy && (!opener || opener === place), 'one search at a time opens an inner iterator');
            opener = place;
            place._source = outer;
            isPullingOuter = true;
            const index = outer._pulls;
            const result = readResult(outer, index, await pull(outer));
            isPullingOuter = false;
            if (result.done) {
              both._isOpen = false;
              break;
            }
            const mapped = mapper(result.value as T, index);
            // An API's list may be a promise of its first page too. Like `for await`, we iterate it as it is.
            const promise = mapped && !asyncMethodOf(mapped) && promiseOf(mapped);
            assert(!inner || !inner._isOpen, 'an inner iterator is replaced only after its end');
            inner = openInner(outer._method, promise ? await promise : mapped);
            if (!both._isOpen) closeQuietly(inner);
          }
        } finally {
          opener = undefined;
          unlock(lock);
        }
        const source = inner;
        if (!source || source !== place._source) break;

        // Stage 2: read the answer. When calls overlap, even a sync answer is awaited, so that it overtakes none.
        const index = source._pulls - 1;
        const promise = promiseOf(answer);
        if (promise || line._isFormed) answer = await (promise || answer);
        const result = readResult(source, index, answer);
        if (!result.done) {
          countOnEarlier(place);
          return deliver(line, place, result);
        }
        // One that takes turns ends its later pulls promptly, and their searches then go on in their own async context.
        if (!source._lock) dropLater(line, place);
      } while (mayRetry(line, place));
    } catch (error) {
      // A place that has been dropped has no source, and its error does not count.
      if (place._source) await closeAfterError(place);
      return deliver(line, place, failure(error));
    }
    return resultOrThrow(await giveUp(line, place));
  }

  /** Closes whatever is still open after a search has met an error. */
  function closeAfterError(place: Place): Promise<void> {
    if (place._source !== outer || isPullingOuter) markFailed(place._source!);
    // The error ends everything, so it must stay even if an earlier pull then reports its source's end.
    place._source = undefined;
    // An earlier inner iterator has failed while the next is on its way. No call needs to wait for that one.
    if (opener && both._isOpen) {
      dropLater(line, opener);
      remove(line._places, opener);
    }
    return closeForError(line, place);
  }

  /** The inner iterator is closed first, even if it has yet to come. */
  async function closeBoth(): Promise<void> {
    // The searches behind the opener have yet to pull, and now never will.
    if (opener) dropLater(line, opener);
    advance(line);
    // The outer iterator may be idle, and so goes first, unless it is one that a close cannot interrupt.
    if (isPullingOuter && outer._waiting) {
      await closeQuietly(outer);
      // One that may still answer after that need never do so.
      if (outer._waiting._first) return outer._closing;
    }
    // Once the lock is ours, no inner iterator is on its way.
    const turn = takeLock(lock);
    if (turn) await turn;
    assert(!opener, 'no inner iterator comes after the last has been closed');
    if (inner) await closeQuietly(inner);
    await closeQuietly(outer);
    assert(!outer._isOpen && !(inner && inner._isOpen), 'a close leaves nothing open');
    // If both have failed, the first error wins.
    if (inner) await inner._closing;
    await outer._closing;
  }

  return createHelper(both, () => nextInLine(line));
}
