/*---
description: >
  As under for await, a value that rejects closes a sync iterator.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('from', async () => {
  await assertRejection(firstError, AsyncIterator.from(plainSpy('source', [Promise.reject(firstError)])).next());
  assertClosed(['source']);
});
