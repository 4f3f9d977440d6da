/*---
esid: sec-iterator
description: Iterator is abstract, so constructing it directly is a TypeError.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

assert.throws(TypeError, function () {
  new Iterator({});
});
