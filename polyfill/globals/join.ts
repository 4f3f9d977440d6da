export {};

declare global {
  interface IteratorObject<T, TReturn, TNext> {
    /** Joins the values into a string; null and undefined count as empty. */
    join(separator?: string): string;
  }
}
