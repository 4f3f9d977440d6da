/*---
esid: sec-iterator.prototype.filter
description: A long run of rejected values uses no stack.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('filter');

assert.yields(
  Array(100000)
    .keys()
    .filter(function (index) {
      return index === 99999;
    })
    .next(),
  99999
);
