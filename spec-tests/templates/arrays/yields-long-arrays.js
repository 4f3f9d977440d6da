/*---
esid: $esid
description: Long arrays are as new and as ordinary as short ones.
methods: [chunks, windows]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var values = Array.from(Array(600).keys());
var helper = quiet(values, IteratorPrototype).$name(300);
var first = helper.next().value;
helper.next();
assert.freshArray(first, values.slice(0, 300));
