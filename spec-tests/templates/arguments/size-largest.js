/*---
esid: $esid
description: A size of 2^32 - 1 is allowed, and needs no more room than the values do.
methods: [chunks, windows]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assert.equal(drain(spy('source', [1, 2]).$name(4294967295, 'allow-partial')), [[1, 2]]);
