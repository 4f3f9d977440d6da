/*---
esid: $esid
description: An error from return, on stopping early, is passed on, and return is not called again.
methods: [some, every, find, includes]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
source.onReturn = throwing(firstError);
assert.throwsSame(firstError, function () {
  $stop(source);
});
assertClosed(['source']);
