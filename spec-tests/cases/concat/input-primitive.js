/*---
esid: sec-iterator.concat
description: A primitive input, even a string, is a TypeError at once, and nothing is opened or closed.
features: [iterator-sequencing]
includes: [iterators.js]
---*/
requireMethod('concat');

PRIMITIVES.forEach(function (input) {
  assert.throws(
    TypeError,
    function () {
      Iterator.concat(spy('a', []), input, spy('b', []));
    },
    show(input)
  );
  assertEffects(['get a[Symbol.iterator]']);
});
