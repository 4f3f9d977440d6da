// The inputs, options and rows of `zip` and `zipKeyed`.

import type { Flattenable, ItemOf } from './values.js';

export type ZipMode = 'shortest' | 'longest' | 'strict';

export interface ZipOptions<Padding, Mode = ZipMode> {
  /** Stop with the `'shortest'` input, which is the default, or with the `'longest'`. `'strict'` requires equal lengths. */
  mode?: Mode | undefined;
  /** In `'longest'` mode, what stands in for each input once it has ended. The default is `undefined`. */
  padding?: Padding | undefined;
}

export interface Shortest {
  mode: 'shortest';
}

/**
 * `Options` is inferred from the first member, which then vanishes. The argument is checked against the
 * second, so a misspelt key is an error.
 */
export type KnownOptions<Options> =
  | ([options?: Options] & ([Options] extends [unknown] ? never : unknown))
  | [options?: ZipOptions<(Options & ZipOptions<unknown>)['padding'], (Options & ZipOptions<unknown>)['mode']>];

/** The `[]` makes an array literal infer as a tuple. */
export type ZipInputs = readonly [] | readonly Flattenable<unknown>[] | Iterable<Flattenable<unknown>>;
export type ZipKeyedInputs<Inputs> = { [Key in keyof Inputs]: Flattenable<unknown> | undefined };
export type ZipPadding = readonly [] | (Iterable<unknown> & object);
export type ZipKeyedPadding = readonly [] | object;

/** The padding of some options: `undefined` if they may have none, and `never` if they never pad. */
export type PaddingOf<Options> = Options extends unknown
  ? 'longest' extends Options[keyof Options & 'mode']
    ? Options extends { padding: infer Padding }
      ? Padding
      : Options[keyof Options & 'padding'] | undefined
    : never
  : never;

/** A tuple without the positions that `Columns` is known to have. */
export type Beyond<List, Columns> = '0' extends keyof List & keyof Columns
  ? [List, Columns] extends [readonly [unknown?, ...infer Rest], readonly [unknown?, ...infer OtherColumns]]
    ? Beyond<Rest, OtherColumns>
    : List
  : List;

/**
 * Only a tuple is known to reach column `Key`, or to end before it. If `Key` is just `number`, the column
 * is one of those that follow the known `Columns`.
 */
export type PadAt<Padding, Key, Columns = []> = Padding extends readonly unknown[]
  ? Key extends keyof Padding & `${number}`
    ? Padding[Key]
    : ItemOf<Beyond<Padding, number extends Key ? Columns : Padding>> | undefined
  : Padding extends unknown
    ? ItemOf<Padding> | undefined
    : never;

/** `1` and `'1'` are one property. */
export type KeyText<Key> = Key extends number ? `${Key}` : Key;

/** The property `Key` of the padding. A named property or a tuple's element overrides an index signature. */
export type PadFor<Padding, Key> = Padding extends object
  ? [Padding, KeyText<Key>] extends [readonly unknown[], `${number}`]
    ? PadAt<Padding, number extends Key ? number : KeyText<Key>>
    : KeyText<Key> extends KeyText<SureKeys<Padding>>
      ? ValuesAt<NamedFields<Padding>, Key>
      : ValuesAt<Padding, Key> | undefined
  : undefined;

/** The values whose keys may be `Key`. */
export type ValuesAt<Fields, Key> = ValueOf<{
  [Own in keyof Fields as Own extends unknown ? Overlap<Own, Key> : never]: Fields[Own];
}>;

export type ValueOf<Fields> = Fields[keyof Fields];
export type Overlap<Own, Key> = [KeyText<Own> & KeyText<Key>] extends [never] ? never : Own;
export type SureKeys<Fields> = keyof NamedFields<Fields>;
export type NamedFields<Fields> = {
  [Key in keyof Fields as Record<never, never> extends Record<Key, 0> ? never : Key]: Fields[Key];
};

/** `Columns` stays whole where the mapping narrows `Inputs` to its rest element. */
export type ZipRow<Inputs, Padding = never, Columns = Inputs> = Inputs extends readonly unknown[]
  ? { -readonly [Key in keyof Inputs]: ItemOf<Inputs[Key]> | PadAt<Padding, Key, Columns> }
  : (ItemOf<ItemOf<Inputs>> | PadAt<Padding, number>)[];

/** An input that is `undefined` has no column. */
export type ZipKeyedRow<Inputs, Padding = never> = {
  -readonly [Key in keyof Inputs]:
    | ItemOf<Inputs[Key]>
    | Extract<Inputs[Key], undefined>
    | (Inputs[Key] extends undefined ? never : PadFor<Padding, Key>);
};

export type ElementsOf<List> = { [Key in keyof List as Key & (number | `${number}`)]: List[Key] };
