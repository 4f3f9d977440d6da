import { requireCallback } from '../../operations/values.js';
import { PromiseConstructor } from '../intrinsics.js';
import { createHelper } from '../objects/helper.js';
import { openReceiver } from '../operations/arguments.js';
import { ignoreOutcome, invoke } from '../operations/await.js';
import { closeOnce } from '../operations/close.js';
import { getIteratorFlattenable } from '../operations/get-iterator.js';
import { remove } from '../operations/queue.js';
import { Need, Outcome, type Closable, type Pull, type Receiver, type Source } from '../operations/records.js';
import { addPull, addRequest, advance, createSequence, fail, settle } from '../operations/sequence.js';
import { start } from '../operations/step.js';
import type { AsyncCallback, AsyncFlattenable, AsyncIteratorHelper, AsyncSource } from '../types.js';

/** After this many items, other microtasks get a turn. */
const MOST_AT_ONCE = 256;

/**
 * Lazily yields the items of each mapped value. Overlapping calls all go to the newest inner iterator:
 * the source is pulled again only when that has reported its end.
 */
export function flatMap<T, U>(
  iterator: AsyncSource<T>,
  mapper: AsyncCallback<T, AsyncFlattenable<U>>,
): AsyncIteratorHelper<U> {
  const outer = openReceiver('flatMap', iterator, requireCallback, mapper);
  /** Never fused, since calls of `flatMap` can nest to any depth. */
  let inner: Source | undefined;
  /** The pull that the next inner iterator will come from. Until then, it keeps a place for an error. */
  let opening: Pull | undefined;
  let stopWaiting: (() => void) | undefined;
  /** Whether a request is on the stack, below which no value may be given. */
  let isCalled = false;

  /** The inner iterator goes first, even if it has yet to come. */
  async function closeBoth(): Promise<void> {
    if (opening) await new PromiseConstructor<void>((resolve) => (stopWaiting = resolve));
    try {
      if (inner && inner._isOpen) await closeOnce(inner);
    } catch (error) {
      await ignoreOutcome(closeOnce(outer));
      throw error;
    }
    await closeOnce(outer);
  }
  const both: Closable = { _isOpen: true, _close: closeBoth, _closing: undefined };

  const onItem: Receiver = (outcome, payload, pull) => {
    if (outcome === Outcome.Error) {
      // This error ends everything, so it must stay even if an earlier pull reports the inner iterator's end.
      pull._source = undefined;
      if (opening && both._isOpen) remove(opening);
      return fail(sequence, payload, pull);
    }
    // An iterator that has this value also has something at each earlier position.
    if (outcome === Outcome.Value) {
      for (let earlier = pull; earlier._source === pull._source && !earlier._isCertain; earlier = earlier._before) {
        earlier._isCertain = true;
      }
    }
    settle(sequence, outcome, payload, pull);
  };

  /** `Done` stands for "no item here", whether or not an inner iterator has come. */
  const onOpened: Receiver = (outcome, payload, pull) => {
    opening = undefined;
    if (stopWaiting) stopWaiting();
    if (outcome === Outcome.Error && outer._isOpen) fail(sequence, payload, pull);
    else settle(sequence, outcome, payload, pull);
  };

  const onMapped: Receiver = (outcome, payload, pull) => {
    if (outcome === Outcome.Error) return onOpened(outcome, payload, pull);
    try {
      inner = getIteratorFlattenable(outer._method, payload, "the callback's result");
    } catch (error) {
      return onOpened(Outcome.Error, error, pull);
    }
    onOpened(Outcome.Done, undefined, pull);
  };

  const onOuter: Receiver = (outcome, payload, pull) => {
    if (outcome === Outcome.Value) return invoke(mapper, payload, pull, onMapped);
    both._isOpen = false;
    onOpened(outcome, payload, pull);
  };

  const sequence = createSequence(both, () => {
    if (opening) return false;
    if (inner && inner._isOpen) {
      // The sequence's loop can take the items of an array without a microtask for each.
      const isSafe = !isCalled && !sequence._pulls._size && (inner._pulls + 1) % MOST_AT_ONCE;
      start(addPull(sequence, inner, onItem, isSafe ? Need.ValueAtOnce : Need.Value));
    } else {
      start((opening = addPull(sequence, outer, onOuter)));
    }
    return true;
  });

  return createHelper(
    outer,
    (request) => {
      isCalled = true;
      addRequest(sequence, request);
      isCalled = false;
    },
    () => {
      const closing = closeOnce(both);
      advance(sequence);
      return closing;
    },
  );
}
