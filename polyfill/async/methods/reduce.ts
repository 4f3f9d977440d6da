import { typeError } from '../../operations/errors.js';
import { methodName } from '../sources/receiver.js';
import type { AsyncReducer, AsyncReceiver } from '../types.js';
import { consume } from './consume.js';

/** Folds the values into one, and waits for each step of that before the next pull. */
export function reduce<T>(iterator: AsyncReceiver<T>, reducer: AsyncReducer<T, T>): Promise<T>;
export function reduce<T, U>(iterator: AsyncReceiver<T>, reducer: AsyncReducer<T, U>, initialValue: U): Promise<U>;
export async function reduce<T>(iterator: AsyncReceiver<T>, reducer: AsyncReducer<T, T>, initialValue?: T): Promise<T> {
  let hasTotal = arguments.length > 2;
  let total = initialValue as T;
  await consume<T>(
    'reduce',
    iterator,
    reducer,
    (value, index) => (hasTotal ? reducer(total, value, index) : undefined),
    (result, value) => {
      total = hasTotal ? (result as T) : value;
      hasTotal = true;
      return false;
    },
  );
  if (!hasTotal) throw typeError(methodName('reduce'), 'the iterator is empty, and there is no initial value');
  return total;
}
