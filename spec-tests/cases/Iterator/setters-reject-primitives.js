/*---
esid: sec-%iterator.prototype%-object
description: The setters throw a TypeError for a primitive receiver.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

ACCESSOR_KEYS.forEach(function (key) {
  var set = setterOf(key);
  assertRejects(TypeError, PRIMITIVES, function (receiver) {
    set.call(receiver, 1);
  });
});
