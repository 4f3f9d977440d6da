/*---
esid: sec-iterator.prototype.take
description: >
  Reaching the limit is quiet when the source's return is undefined or null.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('take');

[undefined, null].forEach(function (absent) {
  assert.equal(drain(define(spy('source', [1, 2]), 'return', absent).take(1)), [1]);
});
