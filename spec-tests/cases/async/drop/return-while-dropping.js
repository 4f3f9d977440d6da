/*---
description: >
  After return, no more is pulled, and the calls that have waited are done.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('drop', async () => {
  const source = manual('source');
  const helper = source.drop(2);
  const calls = await overlap(helper, 2);
  helper.return();
  assertStates(await overlap(helper, 1), ['done']);
  await source.yields(0, 'a');
  assertStates(calls, ['done', 'done']);
  source.assertPulls(1);
});
