/*---
esid: sec-%iterator.prototype%-object
description: The setters assign to an own property that is already there, and keep its attributes.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

ACCESSOR_KEYS.forEach(function (key) {
  var object = Object.defineProperty({}, key, { value: 'old', writable: true });
  setterOf(key).call(object, 'new');
  assert.same(assert.property(object, key, 'writable').value, 'new');
});
