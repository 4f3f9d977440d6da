/*---
esid: sec-iterator.prototype.toarray
description: toArray gives a new, ordinary array of the values.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('toArray');

var values = PRIMITIVES.concat(-0, NaN, [[1]]);
assert.freshArray(spy('source', values).toArray(), values);
