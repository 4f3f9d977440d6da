/*---
description: >
  After return, a value that fails is not replaced, and the last call is done instead.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('filter', async () => {
  const source = manual('source');
  const helper = source.filter(identity);
  const calls = await overlap(helper, 2);
  helper.return();
  await source.yields(0, false);
  assertStates(calls, ['pending', 'done']);
  await source.yields(1, 'b');
  assertStates(calls, ['b', 'done']);
  source.assertPulls(2);
});
