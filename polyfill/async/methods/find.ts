import type { AsyncCallback, AsyncGuard, AsyncReceiver } from '../types.js';
import { consume } from './consume.js';

/** The first value that passes, which closes the source. */
export function find<T, S extends T>(iterator: AsyncReceiver<T>, predicate: AsyncGuard<T, S>): Promise<S | undefined>;
export function find<T>(iterator: AsyncReceiver<T>, predicate: AsyncCallback<T, unknown>): Promise<T | undefined>;
export async function find<T>(
  iterator: AsyncReceiver<T>,
  predicate: AsyncCallback<T, unknown>,
): Promise<T | undefined> {
  let found: T | undefined;
  await consume('find', iterator, predicate, predicate, (passes, value) => {
    if (passes) found = value;
    return !!passes;
  });
  return found;
}
