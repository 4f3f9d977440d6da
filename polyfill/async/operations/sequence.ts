// Keeps order for `filter` and `flatMap`, where a pull may come to nothing. Requests wait in one queue
// and pulls in another. The first of each are paired as soon as that pull is certain to give something.

import { closeOnError } from './close.js';
import { childOf, createPull, passOn } from './pull.js';
import { createQueue, dequeue, enqueue, hold, pair, remove } from './queue.js';
import { Need, Outcome, type Closable, type Pull, type Queue, type Receiver, type Source } from './records.js';

export interface Sequence {
  /** A request may be in a queue of the link that made it, so its child stands in for it here. */
  _requests: Queue;
  _pulls: Queue;
  /** While it is open, a request that no pull can answer leads to another pull. After that, it is done. */
  _owner: Closable;
  /** Starts a pull from `addPull`, or says that it cannot yet. */
  _supply(this: void): boolean;
  _newest: Pull;
  _isAdvancing: boolean;
}

export const createSequence = (owner: Closable, supply: () => boolean): Sequence => ({
  _requests: createQueue(),
  _pulls: createQueue(),
  _owner: owner,
  _supply: supply,
  _newest: createPull(),
  _isAdvancing: false,
});

/** Queues a pull. It is the object of the one before, if that has been answered and has left. */
export const addPull = (sequence: Sequence, source: Source, receiver: Receiver, need = Need.Value): Pull => {
  let pull = sequence._newest;
  if (pull._queue || pull._outcome === undefined) pull = sequence._newest = createPull();
  pull._source = source;
  pull._receiver = receiver;
  pull._request = pull._outcome = undefined;
  pull._isCertain = false;
  pull._need = need;
  return enqueue(sequence._pulls, pull);
};

/** Does all that can be done now. A call from within leaves its work to the loop that is running. */
export const advance = (sequence: Sequence): void => {
  if (sequence._isAdvancing) return;
  sequence._isAdvancing = true;
  const { _requests: requests, _pulls: pulls } = sequence;
  for (;;) {
    if (pulls._edge._after._isCertain) {
      pair(dequeue(pulls), dequeue(requests)._request!);
    } else if (requests._size <= pulls._size) {
      break;
    } else if (!sequence._owner._isOpen) {
      // With no pull left they can end in order. Until then, only the last is sure to get nothing.
      passOn(Outcome.Done, undefined, remove(pulls._size ? requests._edge._before : requests._edge._after));
    } else if (!sequence._supply()) {
      break;
    }
  }
  sequence._isAdvancing = false;
};

export const addRequest = (sequence: Sequence, request: Pull): void => {
  enqueue(sequence._requests, childOf(request));
  advance(sequence);
};

/** Records that a pull gives nothing. */
export const skip = (sequence: Sequence, pull: Pull): void => {
  hold(Outcome.Done, undefined, remove(pull));
  advance(sequence);
};

/** Records an answer. The end of an iterator also voids the later pulls from it. */
export const settle = (sequence: Sequence, outcome: Outcome, payload: unknown, pull: Pull): void => {
  if (outcome === Outcome.Done) {
    while (pull._queue && pull._after._source === pull._source) remove(pull._after);
    return skip(sequence, pull);
  }
  pull._isCertain = true;
  hold(outcome, payload, pull);
  advance(sequence);
};

/** Records an error that closes the owner. It takes its place at once, and goes on after the close. */
export const fail = (sequence: Sequence, error: unknown, pull: Pull): void => {
  pull._isCertain = true;
  closeOnError(sequence._owner, error, hold, pull);
  advance(sequence);
};
