/*---
esid: sec-iterator.prototype.includes
description: NaN matches NaN, and the two zeros match each other.
features: [iterator-includes]
includes: [iterators.js]
---*/
requireMethod('includes');

[
  [NaN, NaN],
  [0, -0],
  [-0, 0],
  [undefined, undefined]
].forEach(function (pair) {
  assert.same(spy('source', [pair[0]]).includes(pair[1]), true, show(pair));
});
