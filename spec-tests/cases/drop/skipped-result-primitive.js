/*---
esid: sec-iterator.prototype.drop
description: A skipped result that is not an object is a TypeError.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('drop');

var results = [1, { done: true }];
var helper = define(spy('source', []), 'onNext', function () {
  return results.shift();
}).drop(1);
assert.throws(TypeError, function () {
  helper.next();
});
