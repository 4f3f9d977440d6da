/*---
description: >
  An error goes to the call that would have met it if the calls had not overlapped.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('filter', async () => {
  const source = manual('source');
  const calls = await overlap(source.filter(identity), 2);
  await source.fails(1, firstError);
  assertStates(calls, ['pending', 'pending']);
  await source.yields(0, false);
  assertStates(calls, [firstError, 'done']);
  source.assertPulls(2);
});
