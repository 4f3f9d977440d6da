import { consume } from '../operations/consume.js';
import type { AsyncCallback, AsyncSource } from '../types.js';

/** Whether any value passes. The first that does closes the source. */
export function some<T>(iterator: AsyncSource<T>, predicate: AsyncCallback<T, unknown>): Promise<boolean> {
  return consume('some', iterator, predicate, predicate, (passes) => passes);
}
