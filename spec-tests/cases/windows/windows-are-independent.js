/*---
esid: sec-iterator.prototype.windows
description: Changing a window does not affect the next.
features: [iterator-chunking]
includes: [iterators.js]
---*/
requireMethod('windows');

var helper = spy('source', [1, 2, 3, 4]).windows(2);
helper.next().value[1] = 'changed';
helper.next().value.length = 0;
assert.yields(helper.next(), [3, 4]);
