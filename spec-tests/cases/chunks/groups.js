/*---
esid: sec-iterator.prototype.chunks
description: chunks yields full arrays, and then what is left over.
features: [iterator-chunking]
includes: [iterators.js]
---*/
requireMethod('chunks');

assert.equal(drain(spy('source', [1, 2, 3, 4, 5]).chunks(2)), [[1, 2], [3, 4], [5]]);
