/*---
esid: sec-iterator.prototype.reduce
description: An empty source with no initial value is a TypeError, and is not closed.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('reduce');

assert.throws(TypeError, function () {
  spy('source', []).reduce(identity);
});
assertEffects(['get source.next', 'source.next()', 'get done']);
