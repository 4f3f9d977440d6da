/*---
esid: sec-%iterator.prototype%-object
description: The setters run no accessor that was added to Object.prototype.
features: [iterator-helpers, Reflect, generators]
includes: [iterators.js, tampering.js]
---*/
requireMethod('Iterator');

var child = Object.create(IteratorPrototype);
withAccessors(Object.prototype, LIKELY_KEYS, function () {
  child.constructor = 'mine';
});
assert.same(assert.property(child, 'constructor', 'writable enumerable configurable').value, 'mine');
