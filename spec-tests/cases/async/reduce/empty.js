/*---
description: >
  An empty source gives the initial value, even undefined, and rejects with a TypeError if there is none.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('reduce', async () => {
  assert.same(await asyncSpy('source', []).reduce(identity, undefined), undefined);
  await assertRejection(TypeError, asyncSpy('source', []).reduce(identity));
});
