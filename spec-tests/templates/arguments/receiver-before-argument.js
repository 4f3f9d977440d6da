/*---
esid: $esid
description: The receiver is checked before the argument is converted.
methods: [take, drop, join]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assert.throws(TypeError, function () {
  $method.call(null, convertible('convert', 1));
});
assertEffects([]);
