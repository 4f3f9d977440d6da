/*---
esid: sec-iterator.prototype.flatmap
description: A result that gives no usable iterator is a TypeError that closes the source.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

[{}, define(once(1), Symbol.iterator, 1), define({}, Symbol.iterator, returning(1)), { next: null }].forEach(
  function (result, index) {
    var helper = spy('source', [result]).flatMap(identity);
    forgetEffects();
    assert.throws(
      TypeError,
      function () {
        helper.next();
      },
      'result ' + index
    );
    assertClosed(['source']);
  }
);
