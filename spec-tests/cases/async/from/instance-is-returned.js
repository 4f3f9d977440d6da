/*---
description: >
  An AsyncIterator is returned as it is, also when an iterable gives it.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('from', async () => {
  const source = manual('source');
  assert.same(AsyncIterator.from(source), source);
  assert.same(AsyncIterator.from({ [Symbol.asyncIterator]: returning(source) }), source);
});
