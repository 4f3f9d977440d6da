/*---
esid: sec-iterator.prototype.drop
description: drop yields the values after its limit, if there are any.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('drop');

[
  [0, [1, 2, 3]],
  [2, [3]],
  [3, []],
  [9007199254740991, []],
  [Infinity, []]
].forEach(function (pair) {
  assert.equal(drain(spy('source', [1, 2, 3]).drop(pair[0])), pair[1], 'drop(' + pair[0] + ')');
});
