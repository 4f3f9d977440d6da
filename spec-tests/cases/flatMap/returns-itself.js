/*---
esid: sec-iterator.prototype.flatmap
description: A callback that returns the helper itself gives a TypeError, since that helper is running.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

var helper = spy('source', [1]).flatMap(function () {
  return helper;
});
assert.throws(TypeError, function () {
  helper.next();
});
assertClosed(['source']);
