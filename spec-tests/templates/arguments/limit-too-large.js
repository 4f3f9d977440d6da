/*---
esid: $esid
description: A finite limit above 2^53 - 1 is a RangeError, and closes the receiver.
methods: [take, drop]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejectsAndCloses(RangeError, [9007199254740992, Number.MAX_VALUE], function (source, limit) {
  source.$name(limit);
});
