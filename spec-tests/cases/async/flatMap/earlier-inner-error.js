/*---
description: >
  An error of an earlier inner iterator closes the newest one, and then the source.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('flatMap', async () => {
  const [source, first, second] = ['source', 'first', 'second'].map(manual);
  const calls = await overlap(source.flatMap(identity), 2);
  await source.yields(0, first);
  await first.ends(1);
  await source.yields(1, second);
  await first.fails(0, firstError);
  await second.yields(0, 'b0');
  await second.closes();
  await source.closes();
  assertClosed(['second', 'source']);
  assertStates(calls, [firstError, 'b0']);
});
