/*---
esid: $esid
description: An error from opening an input closes those before it, and wins over errors from that.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var inputs = [spy('a', []), spy('b', []), defineGetter(spy('c', []), 'next', throwing(firstError))];
inputs[1].onReturn = throwing(laterError);
assert.throwsSame(firstError, function () {
  $method(inputs);
});
assertClosed(['b', 'a']);
