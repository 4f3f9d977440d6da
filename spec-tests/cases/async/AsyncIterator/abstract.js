/*---
description: >
  The class cannot be called or constructed by itself.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('AsyncIterator', async () => {
  assert.throws(TypeError, () => AsyncIterator());
  assert.throws(TypeError, () => new AsyncIterator());
});
