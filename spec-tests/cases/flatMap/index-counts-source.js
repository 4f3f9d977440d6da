/*---
esid: sec-iterator.prototype.flatmap
description: >
  The index counts the source's values, not the items yielded.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

assert.equal(
  drain(
    spy('source', ['a', 'b']).flatMap(function (value, index) {
      return [index, index];
    })
  ),
  [0, 0, 1, 1]
);
