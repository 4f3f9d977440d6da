import type {
  Callback,
  Flattenable,
  Guard,
  ItemOf,
  Reducer,
  Undersized,
  ZipInputs,
  ZipKeyedInputs,
  ZipKeyedRow,
  ZipOptions,
  ZipPadding,
  ZipRow,
} from './types.js';

/** Present only where the program's own lib or types declare `Symbol.dispose`. */
type DisposeKey = SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never;
type DisposeMethod = Record<DisposeKey, () => void>;

export declare abstract class PureIterator<T> {
  abstract next(): IteratorResult<T, undefined>;
  [Symbol.iterator](): this;
  map<U>(mapper: Callback<T, U>): PureHelper<U>;
  filter<S extends T>(predicate: Guard<T, S>): PureHelper<S>;
  filter(predicate: Callback<T, unknown>): PureHelper<T>;
  take(limit: number): PureHelper<T>;
  drop(limit: number): PureHelper<T>;
  flatMap<U>(mapper: Callback<T, Flattenable<U>>): PureHelper<U>;
  chunks(size: number): PureHelper<T[]>;
  windows(size: number, undersized?: Undersized): PureHelper<T[]>;
  reduce(reducer: Reducer<T, T>): T;
  reduce<U>(reducer: Reducer<T, U>, initialValue: U): U;
  toArray(): T[];
  forEach(procedure: Callback<T, void>): void;
  some(predicate: Callback<T, unknown>): boolean;
  every(predicate: Callback<T, unknown>): boolean;
  find<S extends T>(predicate: Guard<T, S>): S | undefined;
  find(predicate: Callback<T, unknown>): T | undefined;
  includes(wanted: T, skip?: number): boolean;
  join(separator?: string): string;

  static from<T>(value: Flattenable<T> | Iterable<T>): PureIterator<T>;
  static concat<Inputs extends readonly (Iterable<unknown> & object)[]>(
    ...iterables: Inputs
  ): PureHelper<ItemOf<Inputs[number]>>;
  static zip<Inputs extends ZipInputs, Options extends ZipOptions<ZipPadding> = { mode: 'shortest' }>(
    iterables: Inputs,
    options?: Options,
  ): PureHelper<ZipRow<Inputs, Options>>;
  static zipKeyed<
    Inputs extends object & ZipKeyedInputs<Inputs>,
    Options extends ZipOptions<object> = { mode: 'shortest' },
  >(iterables: Inputs, options?: Options): PureHelper<ZipKeyedRow<Inputs, Options>>;
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the key into the class
export interface PureIterator<T> extends DisposeMethod {}

export interface PureHelper<T> extends PureIterator<T> {
  next(): IteratorResult<T, undefined>;
  return(): IteratorResult<T, undefined>;
}

export type PureIteratorConstructor = typeof PureIterator;
