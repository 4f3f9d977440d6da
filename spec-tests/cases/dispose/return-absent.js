/*---
esid: sec-iterator.prototype-%symbol.dispose%
description: Disposing is quiet when return is undefined or null.
features: [explicit-resource-management]
includes: [iterators.js]
---*/
requireMethod('dispose');

[undefined, null].forEach(function (absent) {
  assert.same(define(spy('source', []), 'return', absent)[Symbol.dispose](), undefined);
});
