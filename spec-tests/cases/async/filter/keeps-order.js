/*---
description: >
  A value that passes waits for the earlier verdicts, and each that fails is replaced by a pull at once.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('filter', async () => {
  const source = manual('source');
  const calls = await overlap(source.filter(identity), 2);
  await source.yields(1, false);
  source.assertPulls(3);
  await source.yields(2, 'c');
  assertStates(calls, ['pending', 'pending']);
  await source.yields(0, false);
  assertStates(calls, ['c', 'pending']);
  source.assertPulls(4);
});
