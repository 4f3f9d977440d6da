/*---
esid: sec-iterator.prototype.includes
description: includes gives true for a value that is there, and false otherwise.
features: [iterator-includes]
includes: [iterators.js]
---*/
requireMethod('includes');

assert.same(spy('source', [1, 2, 3]).includes(3), true);
assert.same(spy('source', [1, 2, 3]).includes(4), false);
assert.same(spy('source', []).includes(undefined), false);
