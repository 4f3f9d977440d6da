/*---
esid: sec-iterator.concat
description: An error from opening an input is passed on, closes nothing, and ends the helper.
features: [iterator-sequencing]
includes: [iterators.js]
---*/
requireMethod('concat');

var helper = Iterator.concat(spy('a', []), define({}, Symbol.iterator, throwing(firstError)), spy('b', [1]));
assert.throwsSame(firstError, function () {
  helper.next();
});
assert.done(helper.next());
assertClosed([]);
