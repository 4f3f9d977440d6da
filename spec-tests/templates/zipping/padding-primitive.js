/*---
esid: $esid
description: In longest mode, padding that is neither undefined nor an object is a TypeError.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejects(TypeError, PRIMITIVES.slice(1), function (padding) {
  $method([spy('a', [])], { mode: 'longest', padding: padding });
});
assertEffects([]);
