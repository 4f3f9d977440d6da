/*---
esid: sec-%iteratorhelperprototype%-object
description: >
  The tag of helpers is a read-only "Iterator Helper".
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');
requireMethod('map');

var prototype = Object.getPrototypeOf([].keys().map(identity));
assert.same(assert.property(prototype, Symbol.toStringTag, 'configurable').value, 'Iterator Helper');
