// Built-ins are captured once, so that a program that replaces them later changes nothing here.
// It may have changed them before, too, so we take few, and none that syntax can do without.
// Every initialiser is one that bundlers can drop when it is unused.

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

export const toObject = Object;
export const ArrayConstructor = Array;
export const StringConstructor = String;
export const TypeErrorConstructor = TypeError;
export const RangeErrorConstructor = RangeError;
export const iteratorSymbol: typeof Symbol.iterator = Symbol.iterator;
export const toStringTagSymbol: typeof Symbol.toStringTag = Symbol.toStringTag;

/** A built-in that was deleted stops only what needs it, and then it is named. */
const capture = <Owner, Key extends keyof Owner & string>(owner: Owner, key: Key): Owner[Key] =>
  owner[key] ||
  ((() => {
    throw new TypeErrorConstructor('iterator-exact: ' + key + ' is not a function');
  }) as Owner[Key]);

export const create = /* @__PURE__ */ capture(Object, 'create') as (prototype: object | null) => object;
export const defineProperty = /* @__PURE__ */ capture(Object, 'defineProperty');
export const getOwnPropertyDescriptor = /* @__PURE__ */ capture(Object, 'getOwnPropertyDescriptor');
export const getPrototypeOf = /* @__PURE__ */ capture(Object, 'getPrototypeOf') as (object: unknown) => object | null;
export const setPrototypeOf = /* @__PURE__ */ capture(Object, 'setPrototypeOf');
export const isExtensible = /* @__PURE__ */ capture(Object, 'isExtensible');

export const apply = /* @__PURE__ */ capture(Reflect, 'apply');
export const construct = /* @__PURE__ */ capture(Reflect, 'construct');
export const ownKeys = /* @__PURE__ */ capture(Reflect, 'ownKeys');
export const tryDefineProperty = /* @__PURE__ */ capture(Reflect, 'defineProperty');
export const deleteProperty = /* @__PURE__ */ capture(Reflect, 'deleteProperty');
export const getProperty = /* @__PURE__ */ capture(Reflect, 'get');
export const setProperty = /* @__PURE__ */ capture(Reflect, 'set');

// These are reached through values: sandboxes often remove the `Function` global.
export const functionCall = /* @__PURE__ */ capture(capture as CallableFunction, 'call');
export const functionToString = /* @__PURE__ */ capture(capture as CallableFunction, 'toString');
export const stringIndexOf = /* @__PURE__ */ capture('' as string, 'indexOf');

export const ObjectPrototype = /* @__PURE__ */ getPrototypeOf({});
export const ArrayPrototype = /* @__PURE__ */ getPrototypeOf([]) as unknown[];

/**
 * An `arguments` object has the engine's own array iterator, whatever was done to `Array.prototype`.
 * On an ES5 engine only arrays have one, from a shim.
 */
const arrayLike = /* @__PURE__ */ (function (): Iterable<unknown> {
  // eslint-disable-next-line prefer-rest-params -- a rest parameter is an array
  return iteratorSymbol in arguments ? arguments : [];
})();

const ArrayIteratorPrototype = /* @__PURE__ */ (() => getPrototypeOf(arrayLike[iteratorSymbol]()))();
export const arrayValues = /* @__PURE__ */ (() => arrayLike[iteratorSymbol])();
export const arrayNext = /* @__PURE__ */ (() => (ArrayIteratorPrototype as Iterator<unknown>).next)();

/** If a program has cut it off, an empty object takes its place, which the installer refuses. */
export const IteratorPrototype = /* @__PURE__ */ getPrototypeOf(ArrayIteratorPrototype) || {};

/**
 * Where the engine has no `Symbol.dispose`, compiled `using` falls back on the registered symbol.
 * Read plainly, the property would make Babel inject core-js's method.
 */
export const getDisposeSymbol = (): symbol =>
  (toObject(Symbol) as { dispose?: symbol }).dispose || Symbol.for('Symbol.dispose');
