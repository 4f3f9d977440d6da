/*---
description: >
  The prototype of helpers has next, return and a tag, and no throw.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('AsyncIterator', async () => {
  const prototype = Object.getPrototypeOf(manual('source').take(1));
  assert.ownKeys(prototype, ['next', 'return', Symbol.toStringTag]);
  assert.same(assert.property(prototype, Symbol.toStringTag, 'configurable').value, 'Async Iterator Helper');
  for (const name of ['next', 'return']) {
    const { value } = assert.property(prototype, name, 'writable configurable');
    assert.equal([value.name, value.length], [name, 0]);
  }
});
