// The inputs, options and rows of `zip` and `zipKeyed`.

import type { Flattenable, ItemOf } from './values.js';

export type ZipMode = 'shortest' | 'longest' | 'strict';

export interface ZipOptions<Padding, Mode = ZipMode> {
  mode?: Mode | undefined;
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

/** The padding of some options: `undefined` if they may have none, and `never` if they never pad. */
export type PaddingOf<Options> = Options extends unknown
  ? 'longest' extends Options[keyof Options & 'mode']
    ? Options extends { padding: infer Padding }
      ? Padding
      : Options[keyof Options & 'padding'] | undefined
    : never
  : never;

/** Only a tuple is known to reach column `Key`. */
export type PadAt<Padding, Key> = Padding extends readonly unknown[]
  ? Key extends keyof Padding & `${number}`
    ? Padding[Key]
    : Padding[number] | undefined
  : Padding extends unknown
    ? ItemOf<Padding> | undefined
    : never;

/** `1` and `'1'` are one property. */
export type KeyText<Key> = Key extends number ? `${Key}` : Key;

/** The values whose keys may be `Key`, and `undefined` unless one surely is. An index signature is never sure. */
export type PadFor<Padding, Key> = Padding extends object
  ? | ValueOf<{ [Own in keyof Padding as Own extends unknown ? Overlap<Own, Key> : never]: Padding[Own] }>
    | (KeyText<Key> extends KeyText<SureKeys<Padding>> ? never : undefined)
  : undefined;

export type ValueOf<Fields> = Fields[keyof Fields];
export type Overlap<Own, Key> = [KeyText<Own> & KeyText<Key>] extends [never] ? never : Own;
export type SureKeys<Fields> = keyof {
  [Key in keyof Fields as Record<never, never> extends Record<Key, 0> ? never : Key]: 0;
};

export type ZipRow<Inputs, Padding = never> = Inputs extends readonly unknown[]
  ? { -readonly [Key in keyof Inputs]: ItemOf<Inputs[Key]> | PadAt<Padding, Key> }
  : (ItemOf<ItemOf<Inputs>> | PadAt<Padding, number>)[];

/** An input that is `undefined` has no column. */
export type ZipKeyedRow<Inputs, Padding = never> = {
  -readonly [Key in keyof Inputs]: ItemOf<Inputs[Key]> | Extract<Inputs[Key], undefined> | PadFor<Padding, Key>;
};

export type ElementsOf<List> = { [Key in keyof List as Key & (number | `${number}`)]: List[Key] };
