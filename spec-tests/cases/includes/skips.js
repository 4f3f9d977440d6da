/*---
esid: sec-iterator.prototype.includes
description: The first values, as many as the skip count, cannot match.
features: [iterator-includes]
includes: [iterators.js]
---*/
requireMethod('includes');

[
  [undefined, true],
  [-0, true],
  [1, true],
  [2, false],
  [9007199254740991, false],
  [Infinity, false]
].forEach(function (pair) {
  assert.same(spy('source', ['a', 'b', 'c']).includes('b', pair[0]), pair[1], 'skipping ' + show(pair[0]));
});
assert.same(spy('source', ['a']).includes('a'), true, 'skipping nothing');
