/*---
esid: $esid
description: A limit that converts to NaN is a RangeError, and closes the receiver.
methods: [take, drop]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejectsAndCloses(RangeError, [NaN, undefined, 'many', {}], function (source, limit) {
  source.$name(limit);
});
