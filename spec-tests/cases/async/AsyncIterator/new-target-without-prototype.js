/*---
description: >
  Where the prototype of new.target is not an object, AsyncIterator.prototype takes its place.
features: [async-iterator-helpers, async-iteration]
flags: [async]
includes: [iterators.js, async.js]
---*/
asyncCase('AsyncIterator', async () => {
  function Target() {}
  Target.prototype = null;
  assert.same(Object.getPrototypeOf(Reflect.construct(AsyncIterator, [], Target)), AsyncIterator.prototype);
});
