import { call } from '../intrinsics.js';
import { generatorResume } from './generator.js';
import { DONE, isDone, type Done, type IteratorRecord } from './records.js';
import { requireCallable, requireObject } from './values.js';

/** Call(record.[[NextMethod]], record.[[Iterator]]), with an error that names the method. */
export const callNext = ({ method, iterator, next }: IteratorRecord): unknown =>
  call(requireCallable(method, next, "the iterator's next"), iterator);

/** https://tc39.es/ecma262/#sec-iteratornext */
const iteratorNext = <T>(record: IteratorRecord<T>): IteratorResult<T> =>
  requireObject(record.method, callNext(record), 'the result of next()') as IteratorResult<T>;

/** https://tc39.es/ecma262/#sec-iteratorstep. True if there was a value, which is left unread. */
export const iteratorStep = (record: IteratorRecord): boolean =>
  !(record.generator ? isDone(generatorResume(record.generator)) : iteratorNext(record).done);

/** https://tc39.es/ecma262/#sec-iteratorstepvalue */
export const iteratorStepValue = <T>(record: IteratorRecord<T>): T | Done => {
  if (record.generator) return generatorResume(record.generator);
  const result = iteratorNext(record);
  return result.done ? DONE : result.value;
};
