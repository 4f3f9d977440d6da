/*---
esid: $esid
description: The limit is converted once, to a number, before next is read.
methods: [take, drop]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var helper = spy('source', [1, 2]).$name(convertible('convert', 1));
assertEffects(['convert("number")', 'get source.next']);
assert.same(exhaust(helper), 1, 'the count of values');
