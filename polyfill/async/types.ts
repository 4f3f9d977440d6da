// Types that the functions and the class share. The entry exports each, so that users can name them.

/** Any object whose `next` method gives promises. */
export interface AsyncSource<T> {
  next(): PromiseLike<IteratorResult<T, unknown>>;
}

/** An iterable or a bare iterator, async or sync. A primitive string is iterable, but is not accepted. */
export type AsyncFlattenable<T> =
  | AsyncIterable<T>
  | AsyncSource<T>
  | (Iterable<T | PromiseLike<T>> & object)
  | Iterator<T | PromiseLike<T>, unknown, undefined>;

export type AsyncCallback<T, Result> = (value: T, index: number) => Result | PromiseLike<Result>;
export type AsyncGuard<T, Narrowed extends T> = (value: T, index: number) => value is Narrowed;
export type AsyncReducer<T, Total> = (total: Total, value: T, index: number) => Total | PromiseLike<Total>;

/** Has `[Symbol.asyncDispose]` where the program's own lib or types declare that symbol. */
export type AsyncDisposeMethod = Record<
  SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol } ? Key : never,
  () => Promise<void>
>;

/** What a lazy function returns. Unlike iterators in general, it always has `return`. */
export interface AsyncIteratorHelper<T> extends AsyncDisposeMethod {
  next(): Promise<IteratorResult<T, undefined>>;
  return(): Promise<IteratorResult<T, undefined>>;
  [Symbol.asyncIterator](): this;
}
