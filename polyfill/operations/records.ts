/** Stands for "no more values". It never reaches a program, so no value can be mistaken for it. */
export const DONE = {} as Done;
export interface Done {
  readonly done: unique symbol;
}

export const isDone = (value: unknown): value is Done => value === DONE;

/** https://tc39.es/ecma262/#sec-iterator-records */
export interface IteratorRecord<T = unknown> {
  readonly method: string;
  readonly iterator: object;
  readonly next: unknown;
  /** Set when calling `next` would only resume this generator and wrap its value. */
  readonly generator: Generator<T> | undefined;
}

export const enum State {
  SuspendedStart,
  SuspendedYield,
  Executing,
  Completed,
}

/** The slots of an Iterator Helper object. Its spec closure is cut in two at the yield. */
export interface Generator<T = unknown> {
  readonly method: string;
  state: State;
  /** Runs to the next yield. Dropped on completion, with all that it captured. */
  step: (() => T | Done) | undefined;
  /** What a return completion at the yield does. Dropped likewise. */
  close: (() => void) | undefined;
}
