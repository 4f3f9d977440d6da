/*---
esid: sec-%iterator.prototype%-object
description: The setters throw a TypeError if the property cannot be made or assigned.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

ACCESSOR_KEYS.forEach(function (key) {
  var set = setterOf(key);
  var receivers = [Object.preventExtensions({}), Object.freeze(define({}, key, 1)), defineGetter({}, key, identity)];
  assertRejects(TypeError, receivers, function (receiver) {
    set.call(receiver, 2);
  });
});
