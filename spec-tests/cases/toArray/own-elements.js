/*---
esid: sec-iterator.prototype.toarray
description: The array has own elements, even where Array.prototype has a setter for the index.
features: [iterator-helpers, Reflect, generators]
includes: [iterators.js, tampering.js]
---*/
requireMethod('toArray');

var source = quiet([1, 2, 3, 4, 5], IteratorPrototype);
assert.freshArray(
  withAccessors(Array.prototype, ['1', '3'], function () {
    return source.toArray();
  }),
  [1, 2, 3, 4, 5]
);
