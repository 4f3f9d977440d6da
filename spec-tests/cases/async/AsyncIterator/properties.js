/*---
description: >
  The name, length and prototype of the class are as those of Iterator.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('AsyncIterator', async () => {
  assert.same(assert.property(AsyncIterator, 'name', 'configurable').value, 'AsyncIterator');
  assert.same(assert.property(AsyncIterator, 'length', 'configurable').value, 0);
  assert.property(AsyncIterator, 'prototype', '');
  assert.property($262.global, 'AsyncIterator', 'writable configurable');
});
