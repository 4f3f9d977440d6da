/*---
esid: sec-iterator.prototype.chunks
description: A full chunk is yielded before the source is stepped again.
features: [iterator-chunking]
includes: [iterators.js]
---*/
requireMethod('chunks');

var source = spy('source', [1, 2, 3]);
source.chunks(2).next();
assert.yields(source.next(), 3);
