// What the realm has now. Nothing here is cached, since installing changes the answers.

import type { Feature } from '../features.js';
import { getDisposeSymbol, getOwnPropertyDescriptor, IteratorPrototype, type AnyFunction } from '../intrinsics.js';

declare const self: unknown;
declare const global: unknown;

export const globalObject = (
  typeof globalThis === 'object' ? globalThis : typeof self === 'object' ? self : global
) as { Iterator?: AnyFunction };

export const keyOf = ({ name }: Feature): PropertyKey => (name === 'dispose' ? getDisposeSymbol() : name);

export const ownerOf = ({ isStatic }: Feature): object => (isStatic ? globalObject.Iterator || {} : IteratorPrototype);

export const descriptorOf = (feature: Feature): PropertyDescriptor | undefined =>
  getOwnPropertyDescriptor(ownerOf(feature), keyOf(feature));
