/*---
esid: sec-%iterator.prototype%-object
description: >
  Generators have the methods, and closing a helper runs the generator's finally block.
features: [iterator-helpers, generators]
includes: [iterators.js]
---*/
requireMethod('Iterator');
requireMethod('map');

var helper = (function* () {
  try {
    yield 1;
  } finally {
    note('finally');
  }
})().map(String);
assert.yields(helper.next(), '1');
helper.return();
assertEffects(['finally']);
