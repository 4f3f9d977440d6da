/*---
esid: sec-iterator.prototype.flatmap
description: A long run of empty results uses no stack.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

assert.done(Array(100000).keys().flatMap(returning([])).next());
