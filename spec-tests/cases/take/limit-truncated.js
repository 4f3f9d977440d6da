/*---
esid: sec-iterator.prototype.take
description: A limit is converted to a number and cut towards zero.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('take');

[
  [-0, 0],
  [-0.9, 0],
  [0.9, 0],
  [1.9, 1],
  [null, 0],
  [true, 1],
  ['2', 2]
].forEach(function (pair) {
  assert.same(exhaust(spy('source', [1, 2, 3]).take(pair[0])), pair[1], 'take(' + show(pair[0]) + ')');
});
