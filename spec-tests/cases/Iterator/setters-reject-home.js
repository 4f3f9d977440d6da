/*---
esid: sec-%iterator.prototype%-object
description: Assigning constructor or the tag on Iterator.prototype itself is a TypeError, in sloppy code too.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

assertRejects(TypeError, ACCESSOR_KEYS, function (key) {
  IteratorPrototype[key] = 1;
});
