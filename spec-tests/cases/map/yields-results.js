/*---
esid: sec-iterator.prototype.map
description: map yields what the callback returns, without flattening it.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('map');

assert.equal(
  drain(
    spy('source', [1, 2]).map(function (value) {
      return [value * 2];
    })
  ),
  [[2], [4]]
);
