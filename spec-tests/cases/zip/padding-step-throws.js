/*---
esid: sec-iterator.zip
description: An error from stepping the padding closes the inputs, but not the padding.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zip');

var padding = define(spy('padding', []), 'onNext', throwing(firstError));
assert.throwsSame(firstError, function () {
  Iterator.zip([spy('a', []), spy('b', [])], { mode: 'longest', padding: padding });
});
assertClosed(['b', 'a']);
