/*---
description: >
  An error while dropping goes to the first call, and the others are done.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('drop', async () => {
  const source = manual('source');
  const calls = await overlap(source.drop(2), 2);
  await source.fails(0, firstError);
  assertStates(calls, [firstError, 'done']);
  assertClosed([]);
});
