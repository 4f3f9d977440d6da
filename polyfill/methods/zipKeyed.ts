import { create, getOwnPropertyDescriptor, ownKeys } from '../intrinsics.js';
import { iteratorZip, readZipArguments } from '../objects/zip-helper.js';
import { iteratorCloseAllOnError } from '../operations/close.js';
import { getIteratorFlattenable } from '../operations/get-iterator.js';
import { append, createList } from '../operations/lists.js';
import type { IteratorRecord } from '../operations/records.js';
import type { Algorithm } from '../types/algorithm.js';

type Fields = Record<PropertyKey, unknown>;

/** https://tc39.es/ecma262/#sec-iterator.zipkeyed */
export const zipKeyed: Algorithm<'zipKeyed'> = (iterables, options) => {
  const method = 'Iterator.zipKeyed';
  const { _mode: mode, _padding: padding } = readZipArguments(method, iterables, options);
  const allKeys = ownKeys(iterables as Fields);
  const keys = createList<PropertyKey>();
  const inputs = createList<IteratorRecord>();
  const pads = createList<unknown>();
  try {
    for (let index = 0; index < allKeys.length; index++) {
      const key = allKeys[index];
      const descriptor = getOwnPropertyDescriptor(iterables, key);
      const value = descriptor && descriptor.enumerable ? (iterables as Fields)[key] : undefined;
      if (value !== undefined) {
        append(keys, key);
        append(inputs, getIteratorFlattenable(method, value, 'an input'));
      }
    }
    if (padding !== undefined) {
      for (let index = 0; index < keys.length; index++) append(pads, (padding as Fields)[keys[index]]);
    }
  } catch (error) {
    throw iteratorCloseAllOnError(inputs, error);
  }
  return iteratorZip(method, inputs, mode, pads, (results) => {
    // With no prototype there is no setter to run, not even for "__proto__".
    const row = create(null) as Fields;
    for (let index = 0; index < keys.length; index++) row[keys[index]] = results[index];
    return row;
  });
};
