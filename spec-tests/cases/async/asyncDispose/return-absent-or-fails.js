/*---
description: >
  Disposing needs no return, and turns an error from one into a rejection.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('asyncDispose', async () => {
  assert.same(await Object.create(AsyncIterator.prototype)[ASYNC_DISPOSE](), undefined);
  await assertRejection(firstError, define(manual('source'), 'return', throwing(firstError))[ASYNC_DISPOSE]());
});
