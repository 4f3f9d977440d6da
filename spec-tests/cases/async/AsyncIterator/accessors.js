/*---
description: >
  constructor and the tag are accessors that can be assigned on an instance, and not on the prototype.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('AsyncIterator', async () => {
  assert.same(AsyncIterator.prototype.constructor, AsyncIterator);
  assert.same(AsyncIterator.prototype[Symbol.toStringTag], 'AsyncIterator');
  for (const key of ACCESSOR_KEYS) {
    const { set } = assert.property(AsyncIterator.prototype, key, 'get set configurable');
    assert.throws(TypeError, () => set.call(AsyncIterator.prototype, 1));
    const instance = Object.create(AsyncIterator.prototype);
    instance[key] = 1;
    assert.same(assert.property(instance, key, 'writable enumerable configurable').value, 1);
  }
});
