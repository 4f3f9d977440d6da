/*---
description: >
  The value of a dropped result is not read.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('drop', async () => {
  await asyncSpy('source', [1, 2]).drop(1).next();
  assertEffects(['get source.next', 'source.next()', 'get done', 'source.next()', 'get done', 'get value']);
});
