/*---
esid: sec-iterator.from
description: An iterator method whose result is not an object is a TypeError.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

assertRejects(TypeError, PRIMITIVES, function (result) {
  Iterator.from(define({}, Symbol.iterator, returning(result)));
});
