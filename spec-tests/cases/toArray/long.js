/*---
esid: sec-iterator.prototype.toarray
description: A long array is as ordinary as a short one.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('toArray');

var values = Array.from(Array(300).keys());
assert.freshArray(quiet(values, IteratorPrototype).toArray(), values);
