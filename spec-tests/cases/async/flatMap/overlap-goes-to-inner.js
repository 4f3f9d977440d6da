/*---
description: >
  Overlapping calls pull once from the source, and then all from the inner iterator.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('flatMap', async () => {
  const [source, first, second] = ['source', 'first', 'second'].map(manual);
  await overlap(source.flatMap(identity), 3);
  source.assertPulls(1);
  await source.yields(0, first);
  first.assertPulls(3);
  await first.ends(2);
  await source.yields(1, second);
  second.assertPulls(1);
  await first.ends(1);
  second.assertPulls(2);
  source.assertPulls(2);
});
