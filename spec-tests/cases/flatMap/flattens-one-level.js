/*---
esid: sec-iterator.prototype.flatmap
description: flatMap yields the items of iterables, bare iterators and String objects, one level deep.
features: [iterator-helpers, Set]
includes: [iterators.js]
---*/
requireMethod('flatMap');

var results = [[1, [2]], [], new Set([3]), once(4), Object('ab'), define(once(5), Symbol.iterator, null)];
assert.equal(drain(spy('source', results).flatMap(identity)), [1, [2], 3, 4, 'a', 'b', 5]);
