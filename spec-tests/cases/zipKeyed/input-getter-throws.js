/*---
esid: sec-iterator.zipkeyed
description: An error from reading an input closes the inputs before it.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zipKeyed');

var inputs = defineGetter({ a: spy('a', []), b: spy('b', []) }, 'c', throwing(firstError));
assert.throwsSame(firstError, function () {
  Iterator.zipKeyed(inputs);
});
assertClosed(['b', 'a']);
