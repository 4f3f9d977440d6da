/*---
esid: sec-iterator.prototype.flatmap
description: find can stop early over a flatMap of arrays, whose iterators have no return.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');
requireMethod('find');

assert.same([[1, 2], [3]][Symbol.iterator]().flatMap(identity).find(returning(true)), 1);
