/*---
esid: sec-iterator.prototype.reduce
description: An empty source gives the initial value.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('reduce');

[undefined, {}].forEach(function (seed) {
  assert.same(spy('source', []).reduce(throwing(firstError), seed), seed);
});
