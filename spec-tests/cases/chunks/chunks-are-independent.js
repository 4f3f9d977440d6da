/*---
esid: sec-iterator.prototype.chunks
description: Changing a chunk does not affect the next.
features: [iterator-chunking]
includes: [iterators.js]
---*/
requireMethod('chunks');

var helper = spy('source', [1, 2, 3, 4]).chunks(2);
helper.next().value.pop();
assert.yields(helper.next(), [3, 4]);
