/*---
esid: $esid
description: A rejected argument closes the receiver once, and next is never read.
methods: [checking]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejectsAndCloses(TypeError, [Symbol('bad')], function (source, bad) {
  source.$name(bad, bad);
});
