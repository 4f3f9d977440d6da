/*---
esid: sec-iterator.zip
description: An error from stepping the list of inputs closes the inputs so far, but not the list.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zip');

var inputs = spy('inputs', []);
var rest = [spy('a', []), spy('b', [])];
inputs.onNext = function () {
  if (!rest.length) throw firstError;
  return { done: false, value: rest.shift() };
};
assert.throwsSame(firstError, function () {
  Iterator.zip(inputs);
});
assertClosed(['b', 'a']);
