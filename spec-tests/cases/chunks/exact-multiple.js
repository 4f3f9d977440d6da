/*---
esid: sec-iterator.prototype.chunks
description: When the values divide evenly, there is no empty last chunk.
features: [iterator-chunking]
includes: [iterators.js]
---*/
requireMethod('chunks');

assert.equal(drain(spy('source', [1, 2, 3, 4]).chunks(2)), [
  [1, 2],
  [3, 4]
]);
