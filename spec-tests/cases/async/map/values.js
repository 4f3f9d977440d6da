/*---
description: >
  Each value is replaced by what the mapper gives or promises.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('map', async () => {
  const helper = asyncSpy('source', [1, 2]).map((value) => (value === 1 ? { value } : Promise.resolve('b')));
  assert.same((await helper.next()).value.value, 1);
  assert.equal(await drainAsync(helper), ['b']);
});
