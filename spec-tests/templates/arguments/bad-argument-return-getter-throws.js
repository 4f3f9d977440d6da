/*---
esid: $esid
description: The error for a rejected argument wins over one from reading return.
methods: [checking]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = defineGetter(spy('source', [1]), 'return', noted('get return', throwing(laterError)));
assert.throws(TypeError, function () {
  source.$name(Symbol(), Symbol());
});
assertEffects(['get return()']);
