/*---
description: >
  The values of a sync iterator are awaited, and those of an async one are not.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('from', async () => {
  const promise = Promise.resolve(1);
  assert.yields(await AsyncIterator.from([promise]).next(), 1);
  assert.yields(await AsyncIterator.from(once(promise)).next(), 1);
  assert.yields(await AsyncIterator.from({ next: async () => ({ done: false, value: promise }) }).next(), promise);
});
