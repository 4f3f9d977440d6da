/** Stands for "no more values". It never reaches a program, so no value can be mistaken for it. */
export const DONE = {} as Done;
export interface Done {
  readonly done: unique symbol;
}

export const isDone = (value: unknown): value is Done => value === DONE;

/** https://tc39.es/ecma262/#sec-iterator-records */
export interface IteratorRecord<T = unknown> {
  /** The built-in at work, for error messages. */
  method: string;
  iterator: object;
  next: unknown;
  /** Set when calling `next` would only resume this link and wrap its value. */
  fused: Link<unknown, unknown, T> | undefined;
}

export const enum State {
  SuspendedStart,
  SuspendedYield,
  Executing,
  Completed,
}

/**
 * The slots of an Iterator Helper object: one link of a chain. It is also the record of its own
 * source, and has room for what the commonest methods capture, so that they need no other object.
 * The spec's closure is cut in two at the yield.
 */
export interface Link<In = unknown, Argument = unknown, Out = unknown> extends IteratorRecord<In> {
  state: State;
  /** Runs to the next yield. */
  step(this: void, link: Link<In, Argument, Out>): Out | Done;
  /** What a return completion at the yield does. */
  close(this: void, link: Link<In, Argument, Out>): void;
  argument: Argument;
  counter: number;
}
