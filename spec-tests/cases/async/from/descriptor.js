/*---
description: >
  from is a writable, configurable, non-enumerable method that ignores its this.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('from', async () => {
  const { value: from } = assert.property(AsyncIterator, 'from', 'writable configurable');
  assert.equal([from.name, from.length], ['from', 1]);
  assert.same(from([]) instanceof AsyncIterator, true, 'whether the result is an AsyncIterator');
});
