import type { AsyncCallback, AsyncReceiver } from '../types.js';
import { consume } from './consume.js';

/** Whether any value passes. The first that does closes the source. */
export function some<T>(iterator: AsyncReceiver<T>, predicate: AsyncCallback<T, unknown>): Promise<boolean> {
  return consume('some', iterator, predicate, predicate, (passes) => !!passes);
}
