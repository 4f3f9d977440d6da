/*---
esid: sec-iterator.prototype-%symbol.dispose%
description: An error from reading or calling return is passed on.
features: [explicit-resource-management]
includes: [iterators.js]
---*/
requireMethod('dispose');

[
  defineGetter(spy('source', []), 'return', throwing(firstError)),
  define(spy('source', []), 'onReturn', throwing(firstError))
].forEach(function (source) {
  assert.throwsSame(firstError, function () {
    source[Symbol.dispose]();
  });
});
