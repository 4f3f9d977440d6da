/*---
esid: sec-iterator.from
description: An error from reading or calling the iterator method, or from reading next, is passed on.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

[
  defineGetter(plainSpy('source', []), Symbol.iterator, throwing(firstError)),
  define(plainSpy('source', []), Symbol.iterator, throwing(firstError)),
  defineGetter(plainSpy('source', []), 'next', throwing(firstError))
].forEach(function (source) {
  assert.throwsSame(firstError, function () {
    Iterator.from(source);
  });
});
assertClosed([]);
