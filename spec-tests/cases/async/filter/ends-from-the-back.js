/*---
description: >
  Once the source has ended, each call that can no longer get a value is done, the last first.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('filter', async () => {
  const source = manual('source');
  const calls = await overlap(source.filter(identity), 3);
  await source.yields(1, false);
  await source.ends(2);
  assertStates(calls, ['pending', 'done', 'done']);
  await source.yields(0, false);
  assertStates(calls, ['done', 'done', 'done']);
});
