/** What a lazy pure function returns. Unlike iterators in general, it always has `return`. */
export interface IteratorHelper<T> extends IteratorObject<T, undefined, unknown> {
  return(): IteratorResult<T, undefined>;
}
