/*---
description: >
  However many calls overlap, no more than the limit is pulled, and the source is closed once.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('take', async () => {
  const source = manual('source');
  const calls = await overlap(source.take(2), 5);
  await source.yields(1, 'b');
  await source.yields(0, 'a');
  await source.closes();
  assertStates(calls, ['a', 'b', 'done', 'done', 'done']);
  source.assertPulls(2);
  assertClosed(['source']);
});
