/*---
esid: sec-iterator.prototype.windows
description: The size is checked before the second argument.
features: [iterator-chunking]
includes: [iterators.js]
---*/
requireMethod('windows');

assertRejectsAndCloses(RangeError, [0], function (source, size) {
  source.windows(size, 'invalid');
});
