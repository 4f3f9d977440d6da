import { iteratorZip, readZipArguments } from '../objects/zip-helper.js';
import { iteratorClose, iteratorCloseAllOnError, iteratorCloseOnError } from '../operations/close.js';
import { getIterator, getIteratorFlattenable } from '../operations/get-iterator.js';
import { append, createArrayFromList, createList, type List } from '../operations/lists.js';
import { DONE, type IteratorRecord } from '../operations/records.js';
import { iteratorStepValue } from '../operations/step.js';
import type { Algorithm } from '../types/algorithm.js';

const METHOD = 'Iterator.zip';

const openInputs = (iterables: object, inputs: List<IteratorRecord>): void => {
  const outer = getIterator(METHOD, iterables);
  for (;;) {
    const value = iteratorStepValue(outer);
    if (value === DONE) return;
    try {
      append(inputs, getIteratorFlattenable(METHOD, value, 'an input'));
    } catch (error) {
      // The outer iterator is closed too, after the inputs, whose list is then emptied.
      iteratorCloseAllOnError(inputs, error);
      inputs.length = 0;
      throw iteratorCloseOnError(outer, error);
    }
  }
};

const readPadding = (padding: object, count: number, pads: List<unknown>): void => {
  const record = getIterator(METHOD, padding);
  while (pads.length < count) {
    const value = iteratorStepValue(record);
    if (value === DONE) return;
    append(pads, value);
  }
  iteratorClose(record);
};

/** https://tc39.es/ecma262/#sec-iterator.zip */
export const zip: Algorithm<'zip'> = (iterables, options) => {
  const { _mode: mode, _padding: padding } = readZipArguments(METHOD, iterables, options);
  const inputs = createList<IteratorRecord>();
  const pads = createList<unknown>();
  try {
    openInputs(iterables as object, inputs);
    if (padding !== undefined) readPadding(padding, inputs.length, pads);
  } catch (error) {
    throw iteratorCloseAllOnError(inputs, error);
  }
  return iteratorZip(METHOD, inputs, mode, pads, createArrayFromList);
};
