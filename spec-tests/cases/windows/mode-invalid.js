/*---
esid: sec-iterator.prototype.windows
description: Any other second argument is a TypeError. It is not converted, and the receiver is closed.
features: [iterator-chunking]
includes: [iterators.js]
---*/
requireMethod('windows');

var modes = [null, true, '', 'partial', Object('only-full'), convertible('convert', 'only-full')];
assertRejectsAndCloses(TypeError, modes, function (source, mode) {
  source.windows(1, mode);
});
