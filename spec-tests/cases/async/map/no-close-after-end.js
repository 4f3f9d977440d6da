/*---
description: >
  A mapper that fails after the source has reported its end closes nothing.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('map', async () => {
  const mapper = manualCallback();
  const calls = await overlap(asyncSpy('source', ['a']).map(mapper), 2);
  await mapper.fails('a', firstError);
  assertStates(calls, [firstError, 'done']);
  assertClosed([]);
});
