/*---
esid: sec-iterator.concat
description: concat yields the items of each iterable in turn, and skips empty ones.
features: [iterator-sequencing, Set]
includes: [iterators.js]
---*/
requireMethod('concat');

assert.equal(drain(Iterator.concat([], [1, [2]], new Set(), new Set([3]), Object('ab'), [])), [1, [2], 3, 'a', 'b']);
