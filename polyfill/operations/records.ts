/** Stands for "no more values". It never reaches a program, so no value can be mistaken for it. */
export const DONE: unique symbol = {} as never;
export type Done = typeof DONE;

export const enum State {
  SuspendedStart,
  SuspendedYield,
  Executing,
  Completed,
}

/** https://tc39.es/ecma262/#sec-iterator-records */
export interface IteratorRecord<T = unknown> {
  /** The built-in at work, for error messages. */
  _method: string;
  /** Undefined while the record is empty. */
  _iterator: object;
  _next: unknown;
  /** The `this` of `_next`. That is `_iterator`, unless the record steps past a wrapper to what it wraps. */
  _receiver: object;
  /** Set when calling `next` would only resume this link and wrap its value. */
  _fused: Link<unknown, unknown, T> | undefined;
}

/**
 * The slots of an Iterator Helper object: one link of a chain. A link is also the record of its
 * source, and has room for what the commonest methods capture, so that it is a single object.
 *
 * The spec gives a helper a closure that yields. Here that is cut in two at the yield.
 */
export interface Link<In = unknown, Argument = unknown, Out = unknown> extends IteratorRecord<In> {
  _state: State;
  /** Runs the closure up to its next yield, and gives the value to yield. */
  _step?(this: void, link: Link<In, Argument, Out>): Out | Done;
  /** In place of `_step`, for a closure that yields once for each value of its source: gives what to yield for `value`. */
  _onValue?(this: void, link: Link<In, Argument, Out>, value: In): Out;
  /** What a return completion at the yield does. */
  _close(this: void, link: Link<In, Argument, Out>): void;
  _argument: Argument;
  _counter: number;
}

/**
 * A record that has no iterator yet. Every record has room for a link's fields, so that a helper takes
 * over the record of its source, and so that engines meet objects of one shape.
 */
export const createRecord = <T>(method: string): IteratorRecord<T> =>
  ({
    _state: State.SuspendedStart,
    _counter: 0,
    _method: method,
    _iterator: undefined,
    _next: undefined,
    _receiver: undefined,
    _fused: undefined,
    _step: undefined,
    _onValue: undefined,
    _close: undefined,
    _argument: undefined,
  }) as Partial<Link> as IteratorRecord<T>;
