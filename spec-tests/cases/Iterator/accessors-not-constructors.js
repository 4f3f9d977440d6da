/*---
esid: sec-%iterator.prototype%-object
description: The getters and setters on Iterator.prototype cannot be constructed.
features: [iterator-helpers, Reflect.construct]
includes: [iterators.js]
---*/
requireMethod('Iterator');

ACCESSOR_KEYS.forEach(function (key) {
  var accessor = assert.property(IteratorPrototype, key, 'get set configurable');
  assertRejects(TypeError, [accessor.get, accessor.set], function (method) {
    Reflect.construct(Object, [], method);
  });
});
