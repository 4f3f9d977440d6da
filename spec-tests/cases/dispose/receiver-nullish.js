/*---
esid: sec-iterator.prototype-%symbol.dispose%
description: A receiver of undefined or null is a TypeError.
features: [explicit-resource-management]
includes: [iterators.js]
---*/
requireMethod('dispose');

assertRejects(TypeError, [undefined, null], function (receiver) {
  IteratorPrototype[Symbol.dispose].call(receiver);
});
