/*---
esid: sec-iterator.prototype.includes
description: The value of a skipped result is still read.
features: [iterator-includes]
includes: [iterators.js]
---*/
requireMethod('includes');

spy('source', [1]).includes(1, 1);
assertEffects(['get source.next', 'source.next()', 'get done', 'get value', 'source.next()', 'get done']);
