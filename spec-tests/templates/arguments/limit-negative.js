/*---
esid: $esid
description: A limit of -1 or less is a RangeError, and closes the receiver.
methods: [take, drop]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejectsAndCloses(RangeError, [-1, -1.5, '-2', -Infinity], function (source, limit) {
  source.$name(limit);
});
