import { consume } from '../operations/consume.js';
import type { AsyncCallback, AsyncSource } from '../types.js';

/** Calls `procedure` for each value, and waits for it before the next pull. */
export async function forEach<T>(iterator: AsyncSource<T>, procedure: AsyncCallback<T, unknown>): Promise<void> {
  await consume('forEach', iterator, procedure, procedure, () => false);
}
