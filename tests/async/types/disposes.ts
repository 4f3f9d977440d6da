import { AsyncIterator, from, take } from 'iterator-exact/async';

export async function first(): Promise<unknown> {
  await using chained = AsyncIterator.from([1]).map(String);
  await using nested = take(from(chained), 1);
  return nested.next();
}
