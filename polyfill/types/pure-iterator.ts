import type { Methods, Statics, SymbolMethods } from './signatures.js';

/** Present only where the program's own lib or types declare `Symbol.dispose`. */
export type DisposeKey = SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never;

/** Only a class can say that a method is abstract. */
declare abstract class AbstractNext<T, TReturn, TNext> {
  abstract next(value?: TNext): IteratorResult<T, TReturn>;
}

/**
 * One type serves instances, helpers and wrappers, so that a variable can hold any of them, as with
 * the global class. The price is that a subclass is taken to have `return`.
 */
export interface PureIterator<T, TReturn = undefined, TNext = unknown>
  extends AbstractNext<T, TReturn, TNext>, Methods<T>, Record<DisposeKey, SymbolMethods['dispose']> {
  return(value?: TReturn): IteratorResult<T, TReturn>;
  throw?(error?: unknown): IteratorResult<T, TReturn>;
  [Symbol.iterator](): this;
  readonly [Symbol.toStringTag]: string;
}

export type PureIteratorClass = abstract new <T, TReturn = undefined, TNext = unknown>() => PureIterator<
  T,
  TReturn,
  TNext
>;

export interface PureIteratorConstructor extends PureIteratorClass, Statics {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as for any generic class
  readonly prototype: PureIterator<any, any, any>;
}

export {};
