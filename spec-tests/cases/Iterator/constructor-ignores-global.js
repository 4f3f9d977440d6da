/*---
esid: sec-iterator.prototype.constructor
description: constructor gives the original Iterator after the global is replaced.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

var original = Iterator;
$262.global.Iterator = null;
assert.same(IteratorPrototype.constructor, original);
