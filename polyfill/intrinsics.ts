// Built-ins are captured once, so that a program that replaces them later changes nothing here.
// Every initialiser is one that bundlers can drop when it is unused.

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

export const toObject = Object;
export const create = Object.create as (prototype: object | null) => object;
export const defineProperty = Object.defineProperty;
export const getOwnPropertyDescriptor = Object.getOwnPropertyDescriptor;
export const getPrototypeOf = Object.getPrototypeOf as (object: unknown) => object | null;
export const setPrototypeOf = Object.setPrototypeOf;
export const isPrototypeOf = /* @__PURE__ */ (() => Object.prototype.isPrototypeOf)();
export const apply = Reflect.apply;
export const construct = Reflect.construct;
export const ownKeys = Reflect.ownKeys;
export const setProperty = Reflect.set;
export const trunc = Math.trunc;
export const iteratorSymbol: typeof Symbol.iterator = Symbol.iterator;
export const toStringTagSymbol: typeof Symbol.toStringTag = Symbol.toStringTag;
export const StringConstructor = String;
export const ArrayConstructor = Array;
export const TypeErrorConstructor = TypeError;
export const RangeErrorConstructor = RangeError;
export const ObjectPrototype = /* @__PURE__ */ getPrototypeOf({});
export const ArrayPrototype = /* @__PURE__ */ getPrototypeOf([]) as unknown[];
export const IteratorPrototype = getPrototypeOf(getPrototypeOf([].keys())) as object;
export const stringIncludes = /* @__PURE__ */ (() => ''.includes)();

// These two are reached through an ordinary function: sandboxes often remove the `Function` global.
export const functionToString = /* @__PURE__ */ (() => create.toString)();
export const call = (create.call as AnyFunction).bind(create.call) as (
  method: unknown,
  receiver: unknown,
  argument?: unknown,
) => unknown;

/** Where the engine has no `Symbol.dispose`, compiled `using` falls back on the registered symbol. */
export const getDisposeSymbol = (): symbol => (Symbol as { dispose?: symbol }).dispose || Symbol.for('Symbol.dispose');
