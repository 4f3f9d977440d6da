// A ring of pulls, any of which can leave in constant time.

import { createPull, passOn } from './pull.js';
import type { Pull, Queue, Receiver } from './records.js';

export const createQueue = (): Queue => {
  const edge = createPull();
  return { _edge: (edge._before = edge._after = edge), _size: 0 };
};

export const enqueue = (queue: Queue, pull: Pull): Pull => {
  const edge = (pull._after = queue._edge);
  pull._before = edge._before;
  pull._queue = queue;
  queue._size++;
  return (edge._before = edge._before._after = pull);
};

/** Takes a pull out of its queue, if it is still in it. */
export const remove = (pull: Pull): Pull => {
  if (pull._queue) {
    pull._queue._size--;
    pull._before._after = pull._after;
    pull._after._before = pull._before;
    // One that waits for long must not keep its neighbours alive, and they theirs.
    pull._before = pull._after = pull;
    pull._queue = undefined;
  }
  return pull;
};

export const dequeue = (queue: Queue): Pull => remove(queue._edge._after);

/** Keeps an answer in its pull. It goes on at once if the pull has been paired with a request. */
export const hold: Receiver = (outcome, payload, pull) => {
  pull._outcome = outcome;
  pull._payload = payload;
  if (pull._request) passOn(outcome, payload, pull);
};

/** Pairs a pull with a request. Its answer goes on at once if it has come. */
export const pair = (pull: Pull, request: Pull): void => {
  pull._request = request;
  if (pull._outcome !== undefined) passOn(pull._outcome, pull._payload, pull);
};
