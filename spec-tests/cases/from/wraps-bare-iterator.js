/*---
esid: sec-iterator.from
description: An object whose Symbol.iterator is undefined or null is taken as the iterator.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

[undefined, null].forEach(function (absent) {
  assert.yields(Iterator.from(define(once(1), Symbol.iterator, absent)).next(), 1);
});
