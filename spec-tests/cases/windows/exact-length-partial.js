/*---
esid: sec-iterator.prototype.windows
description: >
  With "allow-partial", a source as long as the window gives that window once.
features: [iterator-chunking]
includes: [iterators.js]
---*/
requireMethod('windows');

assert.equal(drain(spy('source', [1, 2]).windows(2, 'allow-partial')), [[1, 2]]);
