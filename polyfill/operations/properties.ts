import { defineProperty, tryDefineProperty } from '../intrinsics.js';

/** `Object.defineProperty`, or something that takes its place. */
export type Define = (owner: object, key: PropertyKey, descriptor: PropertyDescriptor) => void;

/** The descriptor has no prototype, or a `get` added to `Object.prototype` would become part of it. */
export const describeValue = (value: unknown, writable?: boolean, enumerable?: boolean): PropertyDescriptor =>
  ({ __proto__: null, value, writable, enumerable, configurable: true }) as PropertyDescriptor;

export const defineValue = <Target extends object>(
  target: Target,
  key: PropertyKey,
  value: unknown,
  writable?: boolean,
): Target => defineProperty(target, key, describeValue(value, writable));

/** Sets what a minifier or a compiler would otherwise change. ES5 engines allow neither. */
export const setNameAndLength = <Target extends object>(target: Target, name: string, length: number): Target => {
  tryDefineProperty(target, 'length', describeValue(length));
  tryDefineProperty(target, 'name', describeValue(name));
  return target;
};
