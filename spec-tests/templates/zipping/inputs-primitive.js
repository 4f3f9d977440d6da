/*---
esid: $esid
description: A first argument that is not an object is a TypeError, before any option is read.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var options = defineNoted({}, 'mode', 'mode', undefined);
assertRejects(TypeError, PRIMITIVES, function (inputs) {
  $method(inputs, options);
});
assertEffects([]);
