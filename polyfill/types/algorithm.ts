import type { Methods, Statics, SymbolMethods } from './signatures.js';
import type { Source } from './values.js';

type Instance = Methods<unknown> & SymbolMethods;

type Implementation<Signature, Receiver extends unknown[]> = Signature extends (...args: infer Given) => infer Result
  ? (...args: [...Receiver, ...Given]) => Result extends Source<unknown> ? object : Result
  : never;

/** A method as the source writes it: receiver first, and over values of any type. A static one checks all that it is given. */
export type Algorithm<Name> = Name extends keyof Statics
  ? (...args: unknown[]) => object
  : Implementation<Instance[Name & keyof Instance], [iterator: Source<unknown>]>;
