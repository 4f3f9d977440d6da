import { consume } from '../operations/consume.js';
import type { AsyncCallback, AsyncGuard, AsyncSource } from '../types.js';

/** The first value that passes, which closes the source. */
export function find<T, S extends T>(iterator: AsyncSource<T>, predicate: AsyncGuard<T, S>): Promise<S | undefined>;
export function find<T>(iterator: AsyncSource<T>, predicate: AsyncCallback<T, unknown>): Promise<T | undefined>;
export async function find<T>(iterator: AsyncSource<T>, predicate: AsyncCallback<T, unknown>): Promise<T | undefined> {
  let found: T | undefined;
  await consume('find', iterator, predicate, predicate, (passes, value) => {
    if (passes) found = value;
    return passes;
  });
  return found;
}
