/*---
esid: sec-iterator.prototype.find
description: find gives undefined if no result is truthy, or the source is empty.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('find');

assert.same(spy('source', [1, 2]).find(returning(0)), undefined);
assert.same(spy('source', []).find(identity), undefined);
