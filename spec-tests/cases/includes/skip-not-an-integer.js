/*---
esid: sec-iterator.prototype.includes
description: >
  A skip count that is not an integer or an infinity is a TypeError. It is not converted, and the receiver is
  closed.
features: [iterator-includes]
includes: [iterators.js]
---*/
requireMethod('includes');

var counts = [null, true, '1', 0.5, -0.5, NaN, Object(1), convertible('convert', 1)];
assertRejectsAndCloses(TypeError, counts, function (source, count) {
  source.includes(1, count);
});
