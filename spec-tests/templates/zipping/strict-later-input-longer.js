/*---
esid: sec-iteratorzip
description: >
  In strict mode, an input that outlasts the first is a TypeError. Its value is unread, and the open inputs
  are closed.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var inputs = [spy('a', []), spy('b', []), spy('c', [1]), spy('d', [])];
inputs[3].onReturn = throwing(laterError);
var helper = $method(inputs, { mode: 'strict' });
assert.throws(TypeError, function () {
  helper.next();
});
assertClosed(['d', 'c']);
assert.same(effects.indexOf('get value'), -1, 'where a value was read');
