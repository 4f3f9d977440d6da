/*---
esid: sec-iterator.prototype.flatmap
description: An inner result that is not an object is a TypeError that closes the source.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

var helper = spy('source', [define(spy('inner', []), 'onNext', returning(1))]).flatMap(identity);
assert.throws(TypeError, function () {
  helper.next();
});
assertClosed(['source']);
