// Keeps order for `filter` and `flatMap`, where a pull may give no value to pass on.
//
// Each call of `next` starts a search for one result. Until two calls overlap, a call simply returns the promise of its
// own search. From then on there is a line. Each search has a place in it, and the oldest call gets what the first
// place finds. A search that comes to nothing leaves the line, and a new one joins at the back.

import { PromiseConstructor } from '../intrinsics.js';
import { assert } from './assert.js';
import { closeQuietly, type Closable } from './close.js';
import { append, createQueue, dequeue, enqueue, remove, type Box, type Entry, type Queue } from './queue.js';
import { finished, resultOrThrow, type Outcome, type Result } from './results.js';
import type { Source } from './source.js';

/** Answers a call of `next`. */
type Call = (outcome: Outcome) => void;

export interface Place extends Entry {
  /** What its search is waiting for. Only `flatMap` sets this, since it has more than one source. */
  _source: Source | undefined;
  /** Whether its search is sure to have an outcome, even if that has not come. */
  _isCertain: boolean;
  _outcome: Outcome | undefined;
  /** The call that the outcome goes to, once that is known. */
  _call: Call | undefined;
}

export interface Line {
  /** False until calls overlap or the owner ends. Both queues are empty until then. */
  _isFormed: boolean;
  /** The place of every search that starts before that, and whether one is under way. */
  _lone: Place;
  _isBusy: boolean;
  _waiting: Queue<Box<Call>>;
  _places: Queue<Place>;
  /** Once this is no longer open, no search starts. */
  _owner: Closable;
  /** Must return `deliver(…)` or `resultOrThrow(await giveUp(…))`. */
  _search(place: Place): Promise<unknown>;
}

const createPlace = (): Place => ({
  _before: undefined,
  _after: undefined,
  _source: undefined,
  _isCertain: false,
  _outcome: undefined,
  _call: undefined,
});

export const createLine = (owner: Closable, search: Line['_search']): Line => ({
  _isFormed: false,
  _lone: createPlace(),
  _isBusy: false,
  _waiting: createQueue(),
  _places: createQueue(),
  _owner: owner,
  _search: search,
});

/** The lone search takes the first place. Its call needs no answer from us, since it has the search's promise. */
const formLine = (line: Line): void => {
  assert(line._isFormed || line._waiting._size + line._places._size === 0, 'a line is empty until it is formed');
  if (!line._isFormed && line._isBusy) {
    enqueue(line._waiting, () => {});
    append(line._places, line._lone);
  }
  line._isFormed = true;
};

/** Pairs calls with the places at the front that are certain, and sees to it that each other call has a search. */
export const advance = ({ _waiting: calls, _places: places, _owner: owner, _search: search }: Line): void => {
  assert(calls._size >= places._size, 'there is a call for each place');
  while (places._first && places._first._isCertain) {
    const place = remove(places, places._first);
    place._call = dequeue(calls);
    if (place._outcome) place._call(place._outcome);
  }
  while (calls._size > places._size) {
    if (owner._isOpen) {
      search(append(places, createPlace()));
    } else {
      // No new search can start. So the newest call ends, or the oldest if no search is left.
      const answer = remove(calls, places._first ? calls._last! : calls._first!)._item;
      answer(finished());
    }
  }
  assert(calls._size === places._size, 'each call that waits has one search');
  assert(!places._first || !places._first._isCertain, 'no call waits behind a place that is certain');
};

async function waitInLine(line: Line): Promise<Result> {
  formLine(line);
  const outcome = new PromiseConstructor<Outcome>((resolve) => enqueue(line._waiting, resolve));
  advance(line);
  return resultOrThrow(await outcome);
}

/** The `next` of a helper that has a line. */
export const nextInLine = (line: Line): Promise<unknown> => {
  if (line._isFormed || line._isBusy || !line._owner._isOpen) return waitInLine(line);
  line._isBusy = true;
  return line._search(line._lone);
};

/** Ends a search that has an outcome. */
export const deliver = (line: Line, place: Place, outcome: Outcome): Result | undefined => {
  assert(!place._outcome, 'a place has one outcome');
  assert(line._isFormed || place === line._lone, 'only the lone search runs outside a line');
  assert(
    !place._call || (!place._before && place !== line._places._first),
    'a place that has its call has left the line',
  );
  if (line._isFormed) {
    place._outcome = outcome;
    place._isCertain = true;
    if (place._call) place._call(outcome);
    advance(line);
  }
  line._isBusy = false;
  return place === line._lone ? resultOrThrow(outcome) : undefined;
};

/** Ends a search that came to nothing. If it was the lone one, its call now waits in line like the others. */
export const giveUp = (line: Line, place: Place): Promise<Outcome> =>
  new PromiseConstructor((resolve) => {
    formLine(line);
    if (place === line._lone && !place._call) line._waiting._first!._item = resolve;
    else resolve(finished());
    // Only a source that has yielded after its end can let down a call that counted on it.
    if (place._call) place._call(finished());
    remove(line._places, place);
    advance(line);
  });

/** The last search need not give up after a pull that came to nothing, since a new one would have the same place. */
export const mayRetry = (line: Line, place: Place): boolean =>
  line._owner._isOpen && (!line._isFormed || place === line._places._last);

/** For a search that will deliver an error once the owner is closed. The places behind it need not wait for that. */
export const closeForError = (line: Line, place: Place): Promise<void> => {
  place._isCertain = true;
  const closed = closeQuietly(line._owner);
  advance(line);
  return closed;
};

/** Drops the places behind this one that wait for the same source, which in `filter` is all of them. */
export const dropLater = (line: Line, place: Place): void => {
  while (place._after && place._after._source === place._source) remove(line._places, place._after)._source = undefined;
};

/** For a search that has found a value: its source must also have something for each earlier pull. */
export const countOnEarlier = (place: Place): void => {
  for (
    let earlier = place._before;
    earlier && earlier._source === place._source && !earlier._isCertain;
    earlier = earlier._before
  ) {
    earlier._isCertain = true;
  }
};
