// A source is the iterator that a method reads, with what the method has learned about it.
// To pull is to ask it for one result. A method awaits `pull`, and gives the answer to `readResult` or `readError`.

import { typeError } from '../../operations/errors.js';
import { isCallable, requireObject } from '../../operations/values.js';
import { call } from '../intrinsics.js';
import { asyncIteratorClose, type Closable } from './close.js';
import { takeLock, unlock, type Lock } from './lock.js';
import type { Box, Queue } from './queue.js';
import { failure, finished, yielded, type Outcome, type Result } from './results.js';

export type Settle = (answer: unknown) => void;

export interface Source extends Closable {
  /** The built-in at work, for error messages. */
  _method: string;
  _iterator: object;
  _next: unknown;
  /** Gives a result or a promise of one. The files in sources/ replace this and `_close` to suit the iterator. */
  _read(source: Source): unknown;
  /** The count of pulls so far, which is the index of the next one. */
  _pulls: number;
  /** The lowest index at which it has said that it is done. */
  _end: number;
  /**
   * Set if it gets one `next` at a time. A pull holds this until its answer reaches `markAnswered` or `markFailed`.
   * That is left to the method, since watching for the answer here would cost a promise for each value.
   */
  _lock: Lock | undefined;
  /** The pulls that wait at the head of the chain. A generator or a sync iterator has none that a close could end. */
  _waiting: Queue<Box<Settle>> | undefined;
}

export const callNext = ({ _method, _iterator, _next }: Source): unknown => {
  if (isCallable(_next)) return call(_next, _iterator);
  throw typeError(_method, "the iterator's next is not a function; pass an iterable to from");
};

export const createSource = (method: string, iterator: object, next: unknown): Source => ({
  _isOpen: true,
  _close: asyncIteratorClose,
  _closing: undefined,
  _method: method,
  _iterator: iterator,
  _next: next,
  _read: callNext,
  _pulls: 0,
  _end: Infinity,
  _lock: undefined,
  _waiting: undefined,
});

/** A source that has ended, failed or been closed is not asked again. */
export const readIfOpen = (source: Source): unknown => (source._isOpen ? source._read(source) : finished());

async function readInTurn(source: Source, turn: Promise<void>): Promise<unknown> {
  await turn;
  return await readIfOpen(source);
}

/** Asks for the next result. */
export const pull = (source: Source): unknown => {
  source._pulls++;
  const turn = source._isOpen && source._lock && takeLock(source._lock);
  return turn ? readInTurn(source, turn) : readIfOpen(source);
};

export const requireResult = (source: Source, answer: unknown): Result =>
  requireObject(source._method, answer, 'the result of next()') as Result;

/** Lets the next pull go ahead. */
export const markAnswered = (source: Source): void => {
  if (source._lock) unlock(source._lock);
};

/** Takes note of an answer. True if there is no value at `index`: the source says so now, or has ended at a lower index. */
export const isPastEnd = (source: Source, index: number, answer: unknown): boolean => {
  if (index < source._end && requireResult(source, answer).done) {
    source._isOpen = false;
    source._end = index;
  }
  markAnswered(source);
  return index >= source._end;
};

/** Makes a fresh result of the answer to the pull at `index`. If this throws, the source has failed. */
export const readResult = (source: Source, index: number, answer: unknown): Result =>
  isPastEnd(source, index, answer) ? finished() : yielded((answer as Result).value);

/** A source that has failed is not pulled again, and needs no closing. */
export const markFailed = (source: Source): void => {
  source._isOpen = false;
  markAnswered(source);
};

/** The outcome of the pull at `index`, which has failed. An error that lies past the end does not count. */
export const readError = (source: Source, index: number, error: unknown): Outcome => {
  markFailed(source);
  return index < source._end ? failure(error) : finished();
};
