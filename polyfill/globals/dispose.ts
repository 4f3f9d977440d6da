// Not a reference to the disposable lib, which also declares classes that this package lacks.
export {};

declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }

  interface Disposable {
    [Symbol.dispose](): void;
  }

  interface IteratorObject<T, TReturn, TNext> {
    /** Calls `return`, if there is one. */
    [Symbol.dispose](): void;
  }
}
