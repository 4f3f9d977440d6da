/** Stands for "no more values". It never reaches a program, so no value can be mistaken for it. */
export const DONE = {} as Done;
export interface Done {
  readonly done: unique symbol;
}

/** @inline */
export const isDone = (value: unknown): value is Done => value === DONE;

export const enum State {
  SuspendedStart,
  SuspendedYield,
  Executing,
  Completed,
}

/**
 * https://tc39.es/ecma262/#sec-iterator-records
 *
 * Every record is made with a link's fields, so that a helper takes over the record of its source
 * and needs no second object, and so that engines meet one shape.
 */
export interface IteratorRecord<T = unknown> {
  /** The built-in at work, for error messages. */
  _method: string;
  _iterator: object;
  _next: unknown;
  /** Set when calling `next` would only resume this link and wrap its value. */
  _fused: Link<unknown, unknown, T> | undefined;
}

/**
 * The slots of an Iterator Helper object: one link of a chain. It has room for what the commonest
 * methods capture. The spec's closure is cut in two at the yield.
 */
export interface Link<In = unknown, Argument = unknown, Out = unknown> extends IteratorRecord<In> {
  _state: State;
  /** Runs to the next yield. `map` has none: see step.ts. */
  _step?(this: void, link: Link<In, Argument, Out>): Out | Done;
  /** What a return completion at the yield does. */
  _close(this: void, link: Link<In, Argument, Out>): void;
  _argument: Argument;
  _counter: number;
}
