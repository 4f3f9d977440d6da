import { call } from '../intrinsics.js';
import { generatorResume } from './generator.js';
import { DONE, isDone, type Done, type IteratorRecord } from './records.js';
import { requireObject } from './values.js';

/** https://tc39.es/ecma262/#sec-iteratornext */
const iteratorNext = <T>(record: IteratorRecord<T>): IteratorResult<T> => {
  const result = call(record.next, record.iterator);
  if (typeof result !== 'object' || result === null) requireObject(record.method, result, 'the result of next()');
  return result as IteratorResult<T>;
};

/** https://tc39.es/ecma262/#sec-iteratorstep. True if there was a value, which is left unread. */
export const iteratorStep = (record: IteratorRecord): boolean =>
  !(record.fused ? isDone(generatorResume(record.fused)) : iteratorNext(record).done);

/** https://tc39.es/ecma262/#sec-iteratorstepvalue */
export const iteratorStepValue = <T>(record: IteratorRecord<T>): T | Done => {
  if (record.fused !== undefined) return generatorResume(record.fused);
  const result = iteratorNext(record);
  return result.done ? DONE : result.value;
};
