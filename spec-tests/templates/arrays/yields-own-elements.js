/*---
esid: $esid
description: The arrays have own elements, even where Array.prototype has a setter for the index.
methods: [chunks, windows, zip]
features: [$tag, Reflect, generators]
includes: [iterators.js, tampering.js]
---*/
requireMethod('$name');

var source = quiet([1], IteratorPrototype);
assert.freshArray(
  withAccessors(Array.prototype, INDICES, function () {
    return $start(source).value;
  }),
  [1]
);
