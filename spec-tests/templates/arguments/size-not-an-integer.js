/*---
esid: $esid
description: >
  A size that is not an integral Number is a TypeError. It is not converted, and the receiver is closed.
methods: [chunks, windows]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var sizes = [undefined, null, true, '2', 1.5, -0.5, NaN, Infinity, -Infinity, Object(2), convertible('convert', 2)];
assertRejectsAndCloses(TypeError, sizes, function (source, size) {
  source.$name(size);
});
