/*---
esid: sec-iteratorzip
description: When an input ends, the first error from closing the others wins, and each is closed once.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var inputs = [spy('a', [1]), spy('b', [1]), spy('c', []), spy('d', [1])];
inputs[1].onReturn = throwing(firstError);
inputs[0].onReturn = throwing(laterError);
var helper = $method(inputs, { mode: 'shortest' });
assert.throwsSame(firstError, function () {
  helper.next();
});
assertClosed(['d', 'b', 'a']);
