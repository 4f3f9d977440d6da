/*---
esid: sec-iteratorzip
description: By default, the first input to end closes all the others, last first.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var helper = $method([spy('a', [1, 2]), spy('b', [1]), spy('c', [1, 2]), spy('d', [1])]);
assert.same(exhaust(helper), 1, 'the count of rows');
assertClosed(['d', 'c', 'a']);
