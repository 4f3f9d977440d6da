/*---
esid: sec-%iterator.prototype%-object
description: Iterator.prototype is extensible, and inherits from Object.prototype.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

assert.same(Object.getPrototypeOf(Iterator.prototype), Object.prototype);
assert.same(Object.isExtensible(Iterator.prototype), true, 'whether it is extensible');
