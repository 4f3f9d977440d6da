import { iteratorCloseAll, iteratorCloseAllOnError, type OpenRecords } from '../operations/close.js';
import { typeError } from '../operations/errors.js';
import { createList, type List } from '../operations/lists.js';
import { createRecord, DONE, type Done } from '../operations/records.js';
import { iteratorStep, iteratorStepValue } from '../operations/step.js';
import { requireObject } from '../operations/values.js';
import type { IteratorHelper } from '../types/index.js';
import { createHelper } from './helper.js';

type Mode = 'shortest' | 'longest' | 'strict';

/** The opening steps of `zip` and `zipKeyed`. `padding` is read in longest mode only. */
export const readZipArguments = (
  method: string,
  iterables: unknown,
  options: unknown,
): { _mode: Mode; _padding: object | undefined } => {
  requireObject(method, iterables, 'the first argument');
  let mode = options === undefined ? options : (requireObject(method, options, 'options') as { mode?: unknown }).mode;
  if (mode === undefined) mode = 'shortest';
  if (mode !== 'shortest' && mode !== 'longest' && mode !== 'strict') {
    throw typeError(method, 'mode is not "shortest", "longest" or "strict"');
  }
  const padding = mode === 'longest' ? (options as { padding?: unknown }).padding : undefined;
  return { _mode: mode, _padding: padding === undefined ? padding : requireObject(method, padding, 'padding') };
};

/**
 * https://tc39.es/ecma262/#sec-iteratorzip
 *
 * `inputs` doubles as the list of open iterators: an input is blanked before it is stepped and put
 * back if it gave a value, so one that ended or threw is never closed. Columns beyond `padding`
 * are padded with undefined.
 */
export const iteratorZip = <Row>(
  method: string,
  inputs: OpenRecords,
  mode: Mode,
  padding: List<unknown>,
  finishResults: (results: List<unknown>) => Row,
): IteratorHelper<Row> => {
  const count = inputs.length;
  const results = createList<unknown>();
  let open = count;

  /** Strict mode, once the first input is done. */
  const restAreDone = (): boolean => {
    for (let index = 1; index < count; index++) {
      const input = inputs[index]!;
      inputs[index] = undefined;
      if (iteratorStep(input)) {
        inputs[index] = input;
        return false;
      }
    }
    return true;
  };

  const readRow = (): Row | Done => {
    for (let index = 0; index < count; index++) {
      const input = inputs[index];
      inputs[index] = undefined;
      let value = input ? iteratorStepValue(input) : DONE;
      if (value === DONE) {
        if (mode === 'strict' && (index || !restAreDone())) {
          throw typeError(method, 'the inputs differ in length, and mode is "strict"');
        }
        if (mode !== 'longest' || (input && !--open)) return DONE;
        value = padding[index];
      } else inputs[index] = input;
      results[index] = value;
    }
    if (!count) return DONE;
    const row = finishResults(results);
    for (let index = 0; index < count; index++) results[index] = 0;
    return row;
  };

  return createHelper(
    createRecord(method),
    undefined,
    () => {
      try {
        const row = readRow();
        if (row !== DONE) return row;
      } catch (error) {
        throw iteratorCloseAllOnError(inputs, error);
      }
      iteratorCloseAll(inputs);
      return DONE;
    },
    () => iteratorCloseAll(inputs),
  );
};
