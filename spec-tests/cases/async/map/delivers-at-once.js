/*---
description: >
  Mappers run together, and a later result is delivered before an earlier one is there.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('map', async () => {
  const mapper = manualCallback();
  const calls = await overlap(asyncSpy('source', ['a', 'b']).map(mapper), 3);
  mapper.assertCalls(['a', 'b']);
  await mapper.gives('b', 'B');
  assertStates(calls, ['pending', 'B', 'done']);
  await mapper.gives('a', 'A');
  assertStates(calls, ['A', 'B', 'done']);
});
