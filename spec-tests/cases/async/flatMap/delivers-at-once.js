/*---
description: >
  An item is delivered as soon as its place is known, even before the items ahead of it.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('flatMap', async () => {
  const [source, first, second] = ['source', 'first', 'second'].map(manual);
  const calls = await overlap(source.flatMap(identity), 3);
  await source.yields(0, first);
  await first.ends(2);
  await source.yields(1, second);
  await second.yields(0, 'b0');
  assertStates(calls, ['pending', 'pending', 'pending']);
  await first.yields(1, 'a1');
  assertStates(calls, ['pending', 'a1', 'b0']);
});
