/*---
description: >
  The source is closed by return even when calls beyond the limit have been made.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('take', async () => {
  const helper = manual('source').take(1).buffered(3);
  await overlap(helper, 1);
  helper.return();
  await idle();
  assertClosed(['source']);
});
