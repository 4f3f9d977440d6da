/*---
esid: sec-iterator.prototype.find
description: find gives the first value whose result is truthy, not that result.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('find');

var source = spy('source', [1, 0, 2]);
assert.same(
  source.find(function (value) {
    return value ? '' : 'truthy';
  }),
  0
);
assert.yields(source.next(), 2);
