/*---
esid: sec-iterator.prototype-%symbol.dispose%
description: Disposing gives undefined, whatever return gives.
features: [explicit-resource-management]
includes: [iterators.js]
---*/
requireMethod('dispose');

PRIMITIVES.concat({}).forEach(function (result) {
  assert.same(define(spy('source', []), 'onReturn', returning(result))[Symbol.dispose](), undefined);
});
