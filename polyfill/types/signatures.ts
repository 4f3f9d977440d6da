// Every method's signature. The pure class has them as they stand here. The build makes the pure
// functions' declarations and the global ones from them, and adds the texts in scripts/build/hovers.

import type { PureIterator } from './pure-iterator.js';
import type { Callback, Flattenable, Guard, ItemOf, Reducer, Undersized } from './values.js';
import type {
  ElementsOf,
  KnownOptions,
  PaddingOf,
  Shortest,
  ZipInputs,
  ZipKeyedInputs,
  ZipKeyedPadding,
  ZipKeyedRow,
  ZipOptions,
  ZipPadding,
  ZipRow,
} from './zip.js';

export interface Methods<T, TReturn = unknown, TNext = unknown> extends IteratorObject<T, TReturn, TNext> {
  map<U>(mapper: Callback<T, U>): PureIterator<U>;
  filter<S extends T>(predicate: Guard<T, S>): PureIterator<S>;
  filter(predicate: Callback<T, unknown>): PureIterator<T>;
  take(limit: number): PureIterator<T>;
  drop(limit: number): PureIterator<T>;
  flatMap<U>(mapper: Callback<T, Flattenable<U>>): PureIterator<U>;
  chunks(size: number): PureIterator<T[]>;
  windows(size: number, undersized?: Undersized): PureIterator<T[]>;
  reduce(reducer: Reducer<T, T>): T;
  reduce(reducer: Reducer<T, T>, initialValue: T): T;
  reduce<U>(reducer: Reducer<T, U>, initialValue: U): U;
  toArray(): T[];
  forEach(procedure: Callback<T, void>): void;
  some(predicate: Callback<T, unknown>): boolean;
  every(predicate: Callback<T, unknown>): boolean;
  find<S extends T>(predicate: Guard<T, S>): S | undefined;
  find(predicate: Callback<T, unknown>): T | undefined;
  includes(wanted: T, skip?: number): boolean;
  join(separator?: string): string;
}

/** Methods whose key is the symbol of that name. */
export interface SymbolMethods {
  dispose(): void;
}

export interface Statics {
  from<T>(value: Flattenable<T> | Iterable<T>): PureIterator<T>;
  concat<Inputs extends readonly (Iterable<unknown> & object)[]>(
    ...iterables: Inputs
  ): PureIterator<ItemOf<Inputs[number]>>;
  zip<Inputs extends ZipInputs, Options extends ZipOptions<ZipPadding> | undefined = Shortest>(
    iterables: Inputs,
    ...options: KnownOptions<Options>
  ): PureIterator<ZipRow<Inputs, PaddingOf<Options>>>;
  // The rows of an array of inputs are records too.
  zipKeyed<
    Inputs extends Extract<ZipInputs, readonly unknown[]>,
    Options extends ZipOptions<ZipKeyedPadding> | undefined = Shortest,
  >(
    iterables: Inputs,
    ...options: KnownOptions<Options>
  ): PureIterator<ZipKeyedRow<ElementsOf<Inputs>, PaddingOf<Options>>>;
  zipKeyed<
    Inputs extends object & ZipKeyedInputs<Inputs>,
    Options extends ZipOptions<ZipKeyedPadding> | undefined = Shortest,
  >(
    iterables: Inputs,
    ...options: KnownOptions<Options>
  ): PureIterator<ZipKeyedRow<Inputs, PaddingOf<Options>>>;
}
