import { call } from './call.js';
import type { List } from './lists.js';
import type { IteratorRecord } from './records.js';
import { getReturnMethod, requireObject } from './values.js';

/** Closing never uses `next`, so it can happen before that is read. */
type Closable = Pick<IteratorRecord, '_method' | '_iterator'>;

/** A list of records in which those that must not be closed have been blanked. */
export type OpenRecords = List<IteratorRecord | undefined>;

/** https://tc39.es/ecma262/#sec-iteratorclose, for a normal or a return completion. */
export const iteratorClose = ({ _method: method, _iterator: iterator }: Closable): void => {
  const close = getReturnMethod(method, iterator);
  if (close !== undefined) requireObject(method, call(close, iterator), 'the result of return()');
};

/** IteratorClose for a throw completion. Gives `error` back, for the caller to throw. */
export const iteratorCloseOnError = (record: Closable, error: unknown): unknown => {
  try {
    iteratorClose(record);
  } catch {
    // The first error wins.
  }
  return error;
};

/** IteratorCloseAll for a throw completion, over the records before `end`. Gives `error` back. */
export const iteratorCloseAllOnError = (records: OpenRecords, error: unknown, end = records.length): unknown => {
  while (end--) if (records[end]) iteratorCloseOnError(records[end]!, error);
  return error;
};

/** https://tc39.es/ecma262/#sec-iteratorcloseall, for a normal or a return completion. */
export const iteratorCloseAll = (records: OpenRecords): void => {
  for (let index = records.length; index--;) {
    try {
      if (records[index]) iteratorClose(records[index]!);
    } catch (error) {
      throw iteratorCloseAllOnError(records, error, index);
    }
  }
};
