/*---
esid: sec-%iteratorhelperprototype%-object
description: The prototype of helpers inherits directly from Iterator.prototype.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');
requireMethod('map');

var prototype = Object.getPrototypeOf([].keys().map(identity));
assert.same(Object.getPrototypeOf(prototype), IteratorPrototype);
