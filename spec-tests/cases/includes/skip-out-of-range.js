/*---
esid: sec-iterator.prototype.includes
description: >
  A skip count that is negative, or finite and above 2^53 - 1, is a RangeError that closes the receiver.
features: [iterator-includes]
includes: [iterators.js]
---*/
requireMethod('includes');

assertRejectsAndCloses(RangeError, [-1, -Infinity, 9007199254740992], function (source, count) {
  source.includes(1, count);
});
