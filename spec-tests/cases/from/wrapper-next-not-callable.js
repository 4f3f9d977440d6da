/*---
esid: sec-%wrapforvaliditeratorprototype%.next
description: A next that is not callable is a TypeError when the wrapper is stepped, and not before.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

NOT_CALLABLE.concat(undefined, null).forEach(function (next) {
  var wrapper = Iterator.from({ next: next });
  assert.throws(
    TypeError,
    function () {
      wrapper.next();
    },
    show(next)
  );
});
