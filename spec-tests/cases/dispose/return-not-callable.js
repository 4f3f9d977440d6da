/*---
esid: sec-iterator.prototype-%symbol.dispose%
description: A return that is not callable is a TypeError.
features: [explicit-resource-management]
includes: [iterators.js]
---*/
requireMethod('dispose');

assertRejects(TypeError, NOT_CALLABLE, function (value) {
  define(spy('source', []), 'return', value)[Symbol.dispose]();
});
