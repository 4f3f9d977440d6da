/*---
esid: sec-%iterator.prototype%-object
description: >
  Assigning constructor or the tag on a descendant makes an own property, even once Iterator.prototype is
  frozen.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

Object.freeze(IteratorPrototype);
ACCESSOR_KEYS.forEach(function (key) {
  var child = Object.create(IteratorPrototype);
  assert.same(setterOf(key).call(child, 'mine'), undefined, "the setter's result");
  assert.same(assert.property(child, key, 'writable enumerable configurable').value, 'mine');
});
