/*---
esid: sec-iterator.prototype.reduce
description: A single value with no initial value is the result, even if it is undefined.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('reduce');

[undefined, 1].forEach(function (value) {
  assert.same(spy('source', [value]).reduce(throwing(firstError)), value);
});
