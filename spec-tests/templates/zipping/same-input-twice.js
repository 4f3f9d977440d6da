/*---
esid: sec-iteratorzip
description: An iterator that is given twice fills two columns, and is closed twice.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var input = spy('a', [1, 2, 3]);
var helper = $method([input, input]);
var row = helper.next().value;
helper.return();
assert.equal([row[0], row[1]], [1, 2]);
assertClosed(['a', 'a']);
