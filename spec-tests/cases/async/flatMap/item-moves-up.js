/*---
description: >
  An item of a later inner iterator moves up when an earlier one turns out shorter.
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
  await first.yields(0, 'a0');
  await first.ends(1);
  assertStates(calls, ['a0', 'b0', 'pending']);
});
