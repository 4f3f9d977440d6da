/*---
esid: sec-iterator.from
description: >
  Another realm's iterator is wrapped.
features: [iterator-helpers, cross-realm]
includes: [iterators.js]
---*/
requireMethod('from');

var wrapper = Iterator.from($262.createRealm().global.Array.of(1).keys());
assert.same(wrapper instanceof Iterator, true, 'whether it is an Iterator');
assert.yields(wrapper.next(), 0);
