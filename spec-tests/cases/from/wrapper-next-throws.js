/*---
esid: sec-%wrapforvaliditeratorprototype%.next
description: An error from next is passed on, and the source is not closed.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

var wrapper = Iterator.from(define(plainSpy('source', []), 'onNext', throwing(firstError)));
assert.throwsSame(firstError, function () {
  wrapper.next();
});
assertClosed([]);
