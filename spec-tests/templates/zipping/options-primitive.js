/*---
esid: $esid
description: Options that are neither undefined nor an object are a TypeError.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejects(TypeError, PRIMITIVES.slice(1), function (options) {
  $method([], options);
});
