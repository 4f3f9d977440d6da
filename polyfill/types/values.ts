// What the methods take.

/** Any object with a `next` method. */
export type Source<T> = Iterator<T, unknown, undefined>;

/**
 * A pure function's first argument. A hand-written `next` suggests that the final `undefined` is among
 * the values, so where the iterator has helpers, the parameter of their `includes` settles what `T` is.
 */
export type Receiver<T> = Source<T> & {
  drop?: ((limit: number) => { includes: (wanted: T) => unknown }) | NonNullable<unknown> | null | undefined;
};

/** An iterable or a bare iterator. A primitive string is iterable, but is not accepted. */
export type Flattenable<T> = (Iterable<T, unknown, undefined> & object) | Source<T>;

export type ItemOf<Input> =
  Input extends Iterable<infer T, unknown, undefined> ? T : Input extends Source<infer T> ? T : never;

export type Callback<T, Result> = (value: T, index: number) => Result;
export type Guard<T, Narrowed extends T> = (value: T, index: number) => value is Narrowed;
export type Reducer<T, Total> = (total: Total, value: T, index: number) => Total;

/** Whether `windows` yields one short window when the source is shorter than the window. */
export type Undersized = 'only-full' | 'allow-partial';
