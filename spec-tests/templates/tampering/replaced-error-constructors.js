/*---
esid: $esid
description: >
  The TypeError of $name is the realm's own, whatever the global of that name is.
methods: [all]
features: [$tag, Reflect, generators]
includes: [iterators.js, tampering.js]
---*/
requireMethod('$name');

var method = $method;
var call = Function.prototype.call.bind(method);
var error = withBuiltinsReplaced(function () {
  return thrownBy(function () {
    call(null, null);
  });
});
assert.same(Object.getPrototypeOf(error), TypeError.prototype, "the error's prototype");
