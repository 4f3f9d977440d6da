/*---
description: >
  Disposing calls return, waits for it, and gives undefined.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('asyncDispose', async () => {
  const source = manual('source');
  const call = follow(source[ASYNC_DISPOSE]());
  await idle();
  assertClosed(['source']);
  assertStates([call], ['pending']);
  await source.closes();
  assertStates([call], [undefined]);
});
