/*---
esid: sec-iterator.from
description: >
  An iterable's iterator is returned as it is if it inherits from Iterator.prototype.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

var iterator = [1].keys();
assert.same(Iterator.from(define({}, Symbol.iterator, returning(iterator))), iterator);
