// next.ts for engines without `super`, where no `next` has a call site of its own.

import { apply, type AnyFunction } from '../intrinsics.js';
import { DONE, type IteratorRecord } from './records.js';
import { requireObject } from './values.js';

const NO_ARGUMENTS: [] = [];

// It does not use `call`, since an interpreter such as Hermes pays for every call on the way of a step.
export const iteratorNext = (record: IteratorRecord, skipsValue?: true): unknown => {
  const result = apply(record._next as AnyFunction, record._receiver, NO_ARGUMENTS) as IteratorResult<unknown>;
  if (typeof result !== 'object' || result === null) requireObject(record._method, result, 'the result of next()');
  return result.done ? DONE : skipsValue || result.value;
};

export const arrayIteratorNext = iteratorNext;
