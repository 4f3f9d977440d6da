/*---
description: >
  The end of a sync iterator is reported while its earlier values are still pending.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('from', async () => {
  const values = [deferred(), deferred()];
  const calls = await overlap(AsyncIterator.from(values.map((value) => value.promise)), 3);
  assertStates(calls, ['pending', 'pending', 'done']);
  await values[1].resolve('b');
  await values[0].resolve('a');
  assertStates(calls, ['a', 'b', 'done']);
});
