import { create, toStringTagSymbol, type AnyFunction } from '../../intrinsics.js';
import { Strict } from '../../objects/strict.js';
import { defineValue, setNameAndLength } from '../../operations/properties.js';
import { asyncDisposeSymbol, asyncIteratorSymbol, babelAsyncIteratorKey } from '../intrinsics.js';
import { asyncDispose } from '../operations/dispose.js';
import { linkMethods, returnFrom } from '../operations/links.js';

/** Defines a receiver-first function as a method. */
export const defineMethod = (
  owner: object,
  name: string,
  length: number,
  algorithm: unknown,
  key: PropertyKey = name,
): object => defineValue(owner, key, setNameAndLength(Strict._toMethod(algorithm as AnyFunction), name, length), true);

const identity = (iterator: unknown): unknown => iterator;

/** Defines what every async iterator inherits, short of the helper methods. */
export const defineBaseMethods = (prototype: object): object => {
  defineMethod(prototype, '[Symbol.asyncIterator]', 0, identity, asyncIteratorSymbol);
  if (babelAsyncIteratorKey) defineMethod(prototype, babelAsyncIteratorKey, 0, identity);
  return defineMethod(prototype, '[Symbol.asyncDispose]', 0, asyncDispose, asyncDisposeSymbol);
};

export const createWrapperPrototype = (parent: object): object =>
  defineMethod(defineValue(create(parent), 'next', linkMethods.next, true), 'return', 0, returnFrom);

export const createHelperPrototype = (parent: object): object =>
  defineValue(createWrapperPrototype(parent), toStringTagSymbol, 'Async Iterator Helper');

/** The functions' results inherit from this and not from the class, so that one function does not bring in all. */
export const BasePrototype = /* @__PURE__ */ defineBaseMethods({});
