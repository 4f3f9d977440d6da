/*---
description: >
  Values and errors in the buffer are delivered in order after the source has ended.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('buffered', async () => {
  const source = manual('source');
  const helper = source.buffered(3);
  await overlap(helper, 1);
  await source.ends(3);
  await source.fails(2, firstError);
  await source.yields(1, 'b');
  assertStates(await overlap(helper, 4), ['b', firstError, 'done', 'done']);
  source.assertPulls(4);
});
