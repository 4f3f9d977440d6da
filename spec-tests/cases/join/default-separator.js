/*---
esid: sec-iterator.prototype.join
description: The separator is a comma if none is given.
features: [Iterator.prototype.join]
includes: [iterators.js]
---*/
requireMethod('join');

assert.same(spy('source', [1, 2, 3]).join(), '1,2,3');
assert.same(spy('source', [1, 2]).join(undefined), '1,2');
