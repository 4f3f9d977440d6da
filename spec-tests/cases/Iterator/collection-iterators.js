/*---
esid: sec-%iterator.prototype%-object
description: The iterators of arrays, typed arrays, strings, Maps and Sets have the methods.
features: [iterator-helpers, Map, Set]
includes: [iterators.js]
---*/
requireMethod('Iterator');
requireMethod('map');

[[7].keys(), new Uint8Array(1).keys(), '0'[Symbol.iterator](), new Map([[0, 7]]).keys(), new Set([0]).values()].forEach(
  function (iterator, index) {
    assert.equal(drain(iterator.map(Number)), [0], 'iterator ' + index);
  }
);
