/*---
esid: sec-iterator.from
description: An iterator method like document.all is called, so its result of null is a TypeError.
features: [iterator-helpers, IsHTMLDDA]
includes: [iterators.js]
---*/
requireMethod('from');

assert.throws(TypeError, function () {
  Iterator.from(define(once(1), Symbol.iterator, $262.IsHTMLDDA));
});
