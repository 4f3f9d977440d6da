import type { Undersized } from '../types.js';

declare global {
  interface IteratorObject<T, TReturn, TNext> {
    /** Lazily yields each run of `size` neighbouring values, as a new array. */
    windows(size: number, undersized?: Undersized): IteratorObject<T[], undefined, unknown>;
  }
}
