/*---
esid: sec-iteratorzip
description: >
  In strict mode, an input that throws in the final check is left alone, and those after it are closed.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var inputs = [spy('a', []), spy('b', []), spy('c', []), spy('d', [])];
inputs[1].onNext = throwing(firstError);
var helper = $method(inputs, { mode: 'strict' });
assert.throwsSame(firstError, function () {
  helper.next();
});
assertClosed(['d', 'c']);
