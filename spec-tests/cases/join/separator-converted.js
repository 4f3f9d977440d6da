/*---
esid: sec-iterator.prototype.join
description: Any other separator is converted to a string, null included.
features: [Iterator.prototype.join]
includes: [iterators.js]
---*/
requireMethod('join');

[
  ['', '12'],
  [null, '1null2'],
  [0, '102']
].forEach(function (pair) {
  assert.same(spy('source', [1, 2]).join(pair[0]), pair[1]);
});
