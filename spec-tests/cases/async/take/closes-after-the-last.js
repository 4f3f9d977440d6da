/*---
description: >
  The call after the last value closes the source without a pull, and gets the outcome of that.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('take', async () => {
  const source = manual('source');
  const helper = source.take(1);
  await overlap(helper, 1);
  await source.yields(0, 'a');
  assertClosed([]);
  const calls = await overlap(helper, 1);
  assertStates(calls, ['pending']);
  await source.failsToClose(firstError);
  assertStates(calls, [firstError]);
  assert.done(await helper.next());
  source.assertPulls(1);
});
