/*---
esid: $esid
description: An integer size outside 1 to 2^32 - 1 is a RangeError, and closes the receiver.
methods: [chunks, windows]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejectsAndCloses(RangeError, [0, -0, -1, 4294967296, 1e300], function (source, size) {
  source.$name(size);
});
