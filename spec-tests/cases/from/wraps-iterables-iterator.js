/*---
esid: sec-iterator.from
description: >
  An iterable's iterator is wrapped if it does not inherit from Iterator.prototype.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

var wrapper = Iterator.from(define({}, Symbol.iterator, returning(once(1))));
assert.same(wrapper instanceof Iterator, true, 'whether it is an Iterator');
assert.yields(wrapper.next(), 1);
