/*---
description: >
  An error of the inner iterator closes the source alone, and waits for that.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('flatMap', async () => {
  const [source, inner] = ['source', 'inner'].map(manual);
  const calls = await overlap(source.flatMap(identity), 1);
  await source.yields(0, inner);
  await inner.fails(0, firstError);
  assertStates(calls, ['pending']);
  await source.closes();
  assertStates(calls, [firstError]);
  assertClosed(['source']);
});
