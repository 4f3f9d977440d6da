/*---
esid: sec-iterator.from
description: An iterator method that is not callable is a TypeError.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

assertRejects(TypeError, NOT_CALLABLE, function (method) {
  Iterator.from(define(once(1), Symbol.iterator, method));
});
