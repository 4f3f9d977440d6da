/*---
esid: sec-iterator.prototype.windows
description: >
  With "allow-partial", a source shorter than the window gives one short window.
features: [iterator-chunking]
includes: [iterators.js]
---*/
requireMethod('windows');

var windows = drain(spy('source', [1, 2]).windows(3, 'allow-partial'));
assert.same(windows.length, 1, 'the count of windows');
assert.freshArray(windows[0], [1, 2]);
