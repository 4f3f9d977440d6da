export {};

declare global {
  interface IteratorObject<T, TReturn, TNext> {
    /** Lazily groups values into arrays of `size`; the last may be shorter. */
    chunks(size: number): IteratorObject<T[], undefined, unknown>;
  }
}
