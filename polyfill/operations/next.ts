// Calling the `next` of an iterator that is not fused. The lowered build uses next.lowered.ts in this
// file's place.
//
// The three branches of `iteratorNext` differ only in their call site. Each reads its own result,
// because an engine that inlines a built-in `next` can then do without the result object.

import { arrayNext } from '../intrinsics.js';
import { call, callArrayNext, callGeneratorNext, generatorNext } from './call.js';
import { DONE, type IteratorRecord } from './records.js';
import { requireObject } from './values.js';

type Result = IteratorResult<unknown>;

const RESULT = 'the result of next()';

/** `iteratorNext`, for a record whose `next` is that of arrays. A `skipsValue` here would slow Firefox by a fifth. */
export const arrayIteratorNext = (record: IteratorRecord): unknown => {
  const result = requireObject(record._method, callArrayNext.call(record._receiver), RESULT) as Result;
  return result.done ? DONE : result.value;
};

/** https://tc39.es/ecma262/#sec-iteratornext, and then the result's `done` and, unless `skipsValue`, its `value`. */
export const iteratorNext = (record: IteratorRecord, skipsValue?: true): unknown => {
  const next = record._next;
  if (next === arrayNext && !skipsValue) return arrayIteratorNext(record);
  if (next === generatorNext) {
    const result = requireObject(record._method, callGeneratorNext.call(record._receiver), RESULT) as Result;
    return result.done ? DONE : skipsValue || result.value;
  }
  const result = requireObject(record._method, call(next, record._receiver), RESULT) as Result;
  return result.done ? DONE : skipsValue || result.value;
};
