/*---
esid: sec-iterator.prototype.drop
description: A limit is converted to a number and cut towards zero.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('drop');

[
  [-0, 3],
  [-0.9, 3],
  [0.9, 3],
  [1.9, 2],
  [null, 3],
  [true, 2],
  ['2', 1]
].forEach(function (pair) {
  assert.same(exhaust(spy('source', [1, 2, 3]).drop(pair[0])), pair[1], 'drop(' + show(pair[0]) + ')');
});
