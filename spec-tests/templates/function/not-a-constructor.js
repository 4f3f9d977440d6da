/*---
esid: $esid
description: $name cannot be constructed.
methods: [all]
features: [$tag, Reflect.construct]
includes: [iterators.js]
---*/
requireMethod('$name');

assert.throws(TypeError, function () {
  Reflect.construct(Object, [], $method);
});
