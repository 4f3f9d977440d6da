/*---
esid: sec-iterator.prototype.flatmap
description: A result of the inner return that is not an object is a TypeError, and the source is still closed.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

var helper = spy('source', [define(spy('inner', [1]), 'onReturn', returning(1))]).flatMap(identity);
helper.next();
assert.throws(TypeError, function () {
  helper.return();
});
assertClosed(['inner', 'source']);
