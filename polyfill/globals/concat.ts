import type { ItemOf } from '../types.js';

declare global {
  interface IteratorConstructor {
    /** Lazily yields the items of each iterable in turn. */
    concat<Inputs extends readonly (Iterable<unknown> & object)[]>(
      ...iterables: Inputs
    ): IteratorObject<ItemOf<Inputs[number]>, undefined, unknown>;
  }
}
