/*---
esid: sec-iterator.concat
description: An iterator method whose result is not an object is a TypeError when its turn comes.
features: [iterator-sequencing]
includes: [iterators.js]
---*/
requireMethod('concat');

PRIMITIVES.forEach(function (result) {
  var helper = Iterator.concat(define({}, Symbol.iterator, returning(result)));
  assert.throws(
    TypeError,
    function () {
      helper.next();
    },
    show(result)
  );
});
