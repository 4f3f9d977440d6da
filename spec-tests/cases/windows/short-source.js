/*---
esid: sec-iterator.prototype.windows
description: >
  By default, and with "only-full", a source shorter than the window gives nothing.
features: [iterator-chunking]
includes: [iterators.js]
---*/
requireMethod('windows');

assert.equal(drain(spy('source', [1, 2]).windows(3)), []);
assert.equal(drain(spy('source', [1, 2]).windows(3, 'only-full')), []);
