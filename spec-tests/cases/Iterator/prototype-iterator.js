/*---
esid: sec-iterator.prototype-%symbol.iterator%
description: The Symbol.iterator method gives its receiver back, even a primitive.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

PRIMITIVES.concat({}).forEach(function (receiver) {
  assert.same(Iterator.prototype[Symbol.iterator].call(receiver), receiver);
});
