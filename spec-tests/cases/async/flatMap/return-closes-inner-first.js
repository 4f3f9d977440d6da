/*---
description: >
  return closes the inner iterator, waits, and then closes the source. The first error wins.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('flatMap', async () => {
  const [source, inner] = ['source', 'inner'].map(manual);
  const helper = source.flatMap(identity);
  await overlap(helper, 1);
  await source.yields(0, inner);
  const call = follow(helper.return());
  await idle();
  assertClosed(['inner']);
  await inner.failsToClose(firstError);
  assertClosed(['inner', 'source']);
  assertStates([call], ['pending']);
  await source.failsToClose(laterError);
  assertStates([call], [firstError]);
});
