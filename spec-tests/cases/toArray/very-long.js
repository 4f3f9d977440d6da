/*---
esid: sec-iterator.prototype.toarray
description: The length of the array is not limited by the stack.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('toArray');

assert.same(Array(300000).keys().toArray().length, 300000);
