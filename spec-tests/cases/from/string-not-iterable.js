/*---
esid: sec-iterator.from
description: A string with no iterator method is a TypeError.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

delete String.prototype[Symbol.iterator];
assert.throws(TypeError, function () {
  Iterator.from('text');
});
