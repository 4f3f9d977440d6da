/*---
esid: sec-iterator.prototype.flatmap
description: A primitive result, even a string, is a TypeError that closes the source.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

Number.prototype[Symbol.iterator] = returning(once(1));
PRIMITIVES.forEach(function (result) {
  var helper = spy('source', [result]).flatMap(identity);
  forgetEffects();
  assert.throws(
    TypeError,
    function () {
      helper.next();
    },
    show(result)
  );
  assertClosed(['source']);
});
