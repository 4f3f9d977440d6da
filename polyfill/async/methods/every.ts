import { consume } from '../operations/consume.js';
import type { AsyncCallback, AsyncSource } from '../types.js';

/** Whether all values pass. The first that does not closes the source. */
export async function every<T>(iterator: AsyncSource<T>, predicate: AsyncCallback<T, unknown>): Promise<boolean> {
  return !(await consume('every', iterator, predicate, predicate, (passes) => !passes));
}
