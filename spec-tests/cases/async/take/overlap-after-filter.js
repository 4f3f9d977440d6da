/*---
description: >
  A call beyond the limit does not cut short the calls before it.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('take', async () => {
  const calls = await overlap(asyncSpy('source', [0, 0, 1, 0, 2, 3]).filter(identity).take(2), 3);
  assertStates(calls, [1, 2, 'done']);
});
