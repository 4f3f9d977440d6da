/*---
description: >
  The values come unchanged, in a new ordinary array.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('toArray', async () => {
  const values = [1, undefined, Promise.resolve(3)];
  assert.freshArray(await asyncSpy('source', values).toArray(), values);
});
