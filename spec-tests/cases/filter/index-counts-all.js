/*---
esid: sec-iterator.prototype.filter
description: The index counts kept and rejected values alike.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('filter');

var kept = drain(
  spy('source', ['a', 'b', 'c', 'd']).filter(function (value, index) {
    return index % 2;
  })
);
assert.equal(kept, ['b', 'd']);
