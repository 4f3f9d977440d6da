// Types that the pure functions, the pure class and the global declarations share.

/** What a lazy method returns. Unlike iterators in general, it always has `return`. */
export interface IteratorHelper<T> extends IteratorObject<T, undefined, unknown> {
  return(): IteratorResult<T, undefined>;
}

/** Any object with a `next` method. */
export type Source<T> = Iterator<T, unknown, undefined>;

/** An iterable or a bare iterator. A primitive string is iterable, but is not accepted. */
export type Flattenable<T> = (Iterable<T, unknown, undefined> & object) | Source<T>;

export type ItemOf<Input> =
  Input extends Iterable<infer T, unknown, undefined> ? T : Input extends Source<infer T> ? T : never;

export type Callback<T, Result> = (value: T, index: number) => Result;
export type Guard<T, Narrowed extends T> = (value: T, index: number) => value is Narrowed;
export type Reducer<T, Total> = (total: Total, value: T, index: number) => Total;

/** Whether `windows` yields one short window when the source is shorter than the window. */
export type Undersized = 'only-full' | 'allow-partial';

export type ZipOptions<Padding> =
  { mode?: 'shortest' | 'strict' | undefined } | { mode: 'longest'; padding?: Padding | undefined };

/** The `[]` makes an array literal infer as a tuple. */
export type ZipInputs = readonly [] | readonly Flattenable<unknown>[] | Iterable<Flattenable<unknown>>;
export type ZipKeyedInputs<Inputs> = { [Key in keyof Inputs]: Flattenable<unknown> | undefined };
export type ZipPadding = readonly [] | (Iterable<unknown> & object);

/** What column `Key` holds once its input has ended. Only longest mode pads. */
type Pad<Options, Key> = Options extends { mode: 'longest' }
  ? Options extends { padding: infer Padding }
    ? Key extends Exclude<keyof Padding, Padding extends Iterable<unknown> ? number : never>
      ? Padding[Key]
      : ItemOf<Padding> | undefined
    : undefined
  : never;

export type ZipRow<Inputs, Options> = Inputs extends readonly unknown[]
  ? { -readonly [Key in keyof Inputs]: ItemOf<Inputs[Key]> | Pad<Options, Key> }
  : (ItemOf<ItemOf<Inputs>> | Pad<Options, number>)[];

/** An input that is `undefined` has no column. */
export type ZipKeyedRow<Inputs, Options> = {
  -readonly [Key in keyof Inputs]: ItemOf<Inputs[Key]> | Extract<Inputs[Key], undefined> | Pad<Options, Key>;
};
