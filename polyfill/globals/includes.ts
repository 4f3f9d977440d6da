export {};

declare global {
  interface IteratorObject<T, TReturn, TNext> {
    /** Whether `wanted` is among the values after the first `skip`, by SameValueZero. */
    includes(wanted: T, skip?: number): boolean;
  }
}
