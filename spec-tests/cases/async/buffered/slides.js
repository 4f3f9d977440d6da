/*---
description: >
  The first call pulls one more than the size, and each later call pulls one.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('buffered', async () => {
  const source = manual('source');
  const helper = source.buffered(2);
  await overlap(helper, 1);
  source.assertPulls(3);
  for (const position of [2, 1, 0]) await source.yields(position, position);
  source.assertPulls(3);
  assertStates(await overlap(helper, 2), [1, 2]);
  source.assertPulls(5);
});
