/*---
description: >
  Values are dropped one at a time, and then the calls that have waited pull together.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('drop', async () => {
  const source = manual('source');
  const calls = await overlap(source.drop(2), 2);
  source.assertPulls(1);
  await source.yields(0, 'a');
  source.assertPulls(2);
  await source.yields(1, 'b');
  await source.yields(3, 'd');
  await source.yields(2, 'c');
  assertStates(calls, ['c', 'd']);
});
