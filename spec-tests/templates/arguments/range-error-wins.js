/*---
esid: $esid
description: The RangeError for a negative count wins over the TypeError for a bad return.
methods: [take, drop, chunks, windows, includes]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
source.onReturn = returning('not an object');
assert.throws(
  RangeError,
  function () {
    source.$name(-1, -1);
  },
  'where return gives a primitive'
);
define(source, 'return', 'not callable');
assert.throws(
  RangeError,
  function () {
    source.$name(-1, -1);
  },
  'where return is not callable'
);
