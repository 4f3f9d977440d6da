/*---
esid: $esid
description: A rejected argument is reported when the receiver has no return.
methods: [checking]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = define(spy('source', [1]), 'return', undefined);
assert.throws(TypeError, function () {
  source.$name(Symbol(), Symbol());
});
assertEffects([]);
