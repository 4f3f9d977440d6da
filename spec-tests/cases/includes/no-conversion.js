/*---
esid: sec-iterator.prototype.includes
description: Values are compared without conversion, and objects by identity.
features: [iterator-includes]
includes: [iterators.js]
---*/
requireMethod('includes');

[
  ['1', 1],
  [null, undefined],
  [{}, {}],
  [NaN, 'text'],
  ['text', NaN],
  [convertible('convert', 1), 1]
].forEach(function (pair) {
  assert.same(quiet([pair[0]], IteratorPrototype).includes(pair[1]), false, show(pair));
});
assertEffects([]);
