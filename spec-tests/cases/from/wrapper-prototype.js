/*---
esid: sec-%wrapforvaliditeratorprototype%-object
description: Wrappers share a prototype that inherits directly from Iterator.prototype.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

var prototype = Object.getPrototypeOf(Iterator.from({}));
assert.same(Object.getPrototypeOf(Iterator.from(once(1))), prototype);
assert.same(Object.getPrototypeOf(prototype), IteratorPrototype);
