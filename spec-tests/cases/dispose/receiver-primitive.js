/*---
esid: sec-iterator.prototype-%symbol.dispose%
description: Any other primitive is allowed as the receiver, and is passed to its return unboxed.
features: [explicit-resource-management]
includes: [iterators.js]
---*/
requireMethod('dispose');

Number.prototype.return = function () {
  'use strict';
  note(typeof this);
};
IteratorPrototype[Symbol.dispose].call(1);
assertEffects(['number']);
