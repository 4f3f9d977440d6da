/*---
esid: sec-iterator.prototype.take
description: At the limit, a result of return that is not an object is a TypeError.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('take');

var helper = define(spy('source', [1]), 'onReturn', returning(1)).take(0);
assert.throws(TypeError, function () {
  helper.next();
});
