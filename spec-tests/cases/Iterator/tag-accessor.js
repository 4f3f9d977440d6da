/*---
esid: sec-iterator.prototype-%symbol.tostringtag%
description: >
  The tag on Iterator.prototype is an accessor that gives "Iterator" for any receiver.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

var get = assert.property(IteratorPrototype, Symbol.toStringTag, 'get set configurable').get;
assert.same(get.call(undefined), 'Iterator');
