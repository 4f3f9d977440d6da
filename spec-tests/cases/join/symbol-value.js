/*---
esid: sec-iterator.prototype.join
description: A symbol among the values is a TypeError that closes the source.
features: [Iterator.prototype.join]
includes: [iterators.js]
---*/
requireMethod('join');

assert.throws(TypeError, function () {
  spy('source', [Symbol()]).join();
});
assertClosed(['source']);
