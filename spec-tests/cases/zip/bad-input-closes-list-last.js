/*---
esid: sec-iterator.zip
description: A bad input closes the earlier inputs, last first, and then the list that they came from.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zip');

var inputs = spy('inputs', [spy('a', []), spy('b', []), 1]);
inputs.onReturn = throwing(laterError);
assert.throws(TypeError, function () {
  Iterator.zip(inputs);
});
assertClosed(['b', 'a', 'inputs']);
