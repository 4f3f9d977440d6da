// call.ts for engines without `super`.

import { apply, type AnyFunction } from '../intrinsics.js';

const NO_ARGUMENTS: [] = [];

export const call = (method: unknown, receiver: unknown): unknown =>
  apply(method as AnyFunction, receiver, NO_ARGUMENTS);

export const callNext = (next: unknown, iterator: object): unknown => call(next, iterator);
