/*---
esid: sec-iterator.prototype.constructor
description: constructor on Iterator.prototype is an accessor that gives Iterator for any receiver.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

var get = assert.property(IteratorPrototype, 'constructor', 'get set configurable').get;
assert.same(get.call(undefined), Iterator);
