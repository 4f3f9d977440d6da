import { defineProperty } from '../intrinsics.js';

/** The descriptor has no prototype, or a `get` added to `Object.prototype` would become part of it. */
export const defineValue = <Target extends object>(
  target: Target,
  key: PropertyKey,
  value: unknown,
  writable?: boolean,
  enumerable?: boolean,
): Target =>
  defineProperty(target, key, {
    __proto__: null,
    value,
    writable,
    enumerable,
    configurable: true,
  } as PropertyDescriptor);

/** Sets what a minifier or a compiler would otherwise change. */
export const setNameAndLength = <Target extends object>(target: Target, name: string, length: number): Target =>
  defineValue(defineValue(target, 'length', length), 'name', name);
