/*---
esid: sec-iterator.zip
description: An input that is undefined is a TypeError.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zip');

assert.throws(TypeError, function () {
  Iterator.zip([[], undefined]);
});
