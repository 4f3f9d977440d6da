/*---
esid: sec-iterator.from
description: Iterator.prototype does not inherit from itself, so it is wrapped.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

assert.same(Iterator.from(IteratorPrototype) instanceof Iterator, true, 'whether the result is an Iterator');
