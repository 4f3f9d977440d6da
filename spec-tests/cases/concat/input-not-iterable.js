/*---
esid: sec-iterator.concat
description: An input with no callable iterator method, even a bare iterator, is a TypeError at once.
features: [iterator-sequencing]
includes: [iterators.js]
---*/
requireMethod('concat');

assertRejects(TypeError, NOT_CALLABLE.concat(undefined, null), function (method) {
  Iterator.concat(define(once(1), Symbol.iterator, method));
});
