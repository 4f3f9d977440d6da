/*---
esid: sec-iteratorzip
description: The first error from closing wins, even if it is undefined, and the other inputs are still closed.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var inputs = [spy('a', [1]), spy('b', [1]), spy('c', [1])];
inputs[2].onReturn = throwing(undefined);
inputs[1].onReturn = throwing(laterError);
var helper = $method(inputs);
helper.next();
assert.throwsSame(undefined, function () {
  helper.return();
});
assertClosed(['c', 'b', 'a']);
