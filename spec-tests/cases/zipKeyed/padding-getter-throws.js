/*---
esid: sec-iterator.zipkeyed
description: An error from reading the padding closes all the inputs.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zipKeyed');

var options = { mode: 'longest', padding: defineGetter({}, 'a', throwing(firstError)) };
assert.throwsSame(firstError, function () {
  Iterator.zipKeyed({ a: spy('a', []), b: spy('b', []) }, options);
});
assertClosed(['b', 'a']);
