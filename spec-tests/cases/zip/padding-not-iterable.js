/*---
esid: sec-iterator.zip
description: Padding that is not iterable is a TypeError that closes the inputs.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zip');

assert.throws(TypeError, function () {
  Iterator.zip([spy('a', []), spy('b', [])], { mode: 'longest', padding: once(1) });
});
assertClosed(['b', 'a']);
