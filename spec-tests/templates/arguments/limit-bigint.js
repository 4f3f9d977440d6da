/*---
esid: $esid
description: A BigInt limit is a TypeError, and closes the receiver.
methods: [take, drop]
features: [$tag, BigInt]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejectsAndCloses(TypeError, [BigInt(1)], function (source, limit) {
  source.$name(limit);
});
