/*---
description: >
  return drops what is in the buffer, rejections included.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('buffered', async () => {
  const source = manual('source');
  const helper = source.buffered(2);
  await overlap(helper, 1);
  await source.yields(1, 'b');
  helper.return();
  await source.fails(2, firstError);
  assertStates(await overlap(helper, 2), ['done', 'done']);
  source.assertPulls(3);
});
