/*---
description: >
  Every value is visited whatever the callback gives, and the result is undefined.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('forEach', async () => {
  const seen = [];
  assert.same(await asyncSpy('source', [1, 2]).forEach((value) => seen.push(value)), undefined);
  assert.equal(seen, [1, 2]);
});
