/*---
esid: sec-iterator.zip
description: An error from closing the padding is passed on, and closes the inputs.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zip');

var padding = define(spy('padding', [1, 2]), 'onReturn', throwing(firstError));
assert.throwsSame(firstError, function () {
  Iterator.zip([spy('a', [])], { mode: 'longest', padding: padding });
});
assertClosed(['padding', 'a']);
