/*---
esid: $esid
description: Each array that $name yields is a new, ordinary one.
methods: [chunks, windows, zip]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
var arrays = drain($open(source));
assert.freshArray(arrays[0], [1]);
assert.freshArray(arrays[1], [2]);
