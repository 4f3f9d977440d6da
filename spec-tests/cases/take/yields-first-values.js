/*---
esid: sec-iterator.prototype.take
description: take yields as many values as its limit, or all that there are.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('take');

[
  [0, []],
  [2, [1, 2]],
  [4, [1, 2, 3]],
  [9007199254740991, [1, 2, 3]],
  [Infinity, [1, 2, 3]]
].forEach(function (pair) {
  assert.equal(drain(spy('source', [1, 2, 3]).take(pair[0])), pair[1], 'take(' + pair[0] + ')');
});
