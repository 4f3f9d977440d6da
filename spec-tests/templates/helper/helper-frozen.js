/*---
esid: $esid
description: A frozen helper still works.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
assert.same(exhaust(Object.freeze($open(source))), 2, 'the count of values');
