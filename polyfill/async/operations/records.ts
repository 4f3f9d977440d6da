// Within a chain, an answer travels by a call and not by a promise. Only the ends of a chain, and
// callbacks that return thenables, cost a microtask.

export const enum Outcome {
  Value,
  Done,
  Error,
}

/**
 * Is told how something ended, and never throws. The payload is the value or the error. What differs
 * from call to call comes in `pull`, since a closure for each call would double the cost of a link.
 */
export type Receiver = (outcome: Outcome, payload: unknown, pull: Pull) => void;

export type Handler = (payload: unknown) => void;
export type Executor = (resolve: Handler, reject: Handler) => void;

/**
 * One call of `next`, from when it is made until its answer has been passed on. To the link that
 * must answer it, it is a request. Calls that do not overlap use the same object again.
 */
export interface Pull {
  /** Unset where a program made the call. */
  _source: Source | undefined;
  _position: number;
  _need: Need;
  _receiver: Receiver;
  /** The request that its answer will go to, once that is known. */
  _request: Pull | undefined;

  // For the link that answers it.
  /** The pull that it was last handed on as. */
  _child: Pull | undefined;
  /** The source whose `next` was really called, which differs from its own where a wrapper is fused. */
  _callee: Source | undefined;

  // For waiting on a promise.
  _resume: Receiver | undefined;
  _onFulfilled: Handler | undefined;
  _onRejected: Handler | undefined;

  // For waiting in a queue.
  _outcome: Outcome | undefined;
  _payload: unknown;
  /** Whether it is known to give a value or an error, even if that has not come. */
  _isCertain: boolean;
  _queue: Queue | undefined;
  _before: Pull;
  _after: Pull;
}

export const enum Need {
  Value,
  /** The value may come before the pull has returned, since the stack holds no call of a program's. */
  ValueAtOnce,
  /** The value is dropped, so need not be read. */
  Step,
}

export interface Queue {
  /** Stands before the first and after the last. */
  _edge: Pull;
  _size: number;
}

/** Something that must be closed at most once. */
export interface Closable {
  /** False once it has ended, failed or been asked to close. */
  _isOpen: boolean;
  _close(closable: this): Promise<void>;
  /** What `_close` gave. */
  _closing: Promise<void> | undefined;
}

/** Where an iterator's promises are: around its results, or in their values. */
export const enum Kind {
  Async,
  Sync,
  /** A bare iterator, each of whose results must speak for itself. */
  Unknown,
}

/** An iterator, as its owner sees it. */
export interface Source extends Closable {
  /** The built-in at work, for error messages. */
  _method: string;
  _iterator: object;
  _next: unknown;
  _kind: Kind;
  /** Set when calling `next` would only step this link and wrap its answer. */
  _fused: Link | undefined;
  /** The count of pulls so far. */
  _pulls: number;
  /** The first position at which it has said that it is done. */
  _end: number;
}

/** The slots of a helper or a wrapper: one link of a chain. */
export interface Link {
  /**
   * Takes a request. It may answer with the end or an error before it returns, but never with a value:
   * so no callback runs inside a call of `next`, and the stack does not grow with the count of values.
   */
  _step(this: void, request: Pull): void;
  _return(this: void): Promise<void> | undefined;
  /** How many links are fused below it. */
  _depth: number;
  /** The executor for the promise of a `next` call, while no call is using it. */
  _idle: Executor | undefined;
}
