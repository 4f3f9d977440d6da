import { ArrayPrototype, setPrototypeOf } from '../../intrinsics.js';
import { consume } from '../operations/consume.js';
import type { AsyncSource } from '../types.js';

/** Collects the values. */
export async function toArray<T>(iterator: AsyncSource<T>): Promise<T[]> {
  // With no prototype, it has no setter to meet.
  const values: T[] = setPrototypeOf([], null);
  const collect = (value: T, index: number): void => {
    values[index] = value;
  };
  await consume('toArray', iterator, collect, collect, () => false);
  return setPrototypeOf(values, ArrayPrototype);
}
