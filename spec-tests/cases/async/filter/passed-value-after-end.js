/*---
description: >
  A value that has passed is dropped when an earlier pull then reports the end.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('filter', async () => {
  const source = manual('source');
  const calls = await overlap(source.filter(identity), 2);
  await source.yields(1, 'b');
  await source.ends(0);
  assertStates(calls, ['done', 'done']);
});
