/*---
description: >
  The result is the first value whose awaited verdict is truthy, and otherwise undefined.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('find', async () => {
  assert.same(await asyncSpy('source', [1, 2, 3]).find(async (value) => value - 1), 2);
  assert.same(await asyncSpy('source', [1]).find(async (value) => value - 1), undefined);
});
