/*---
esid: $esid
description: The error for a rejected argument wins over one that return throws.
methods: [checking]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
source.onReturn = throwing(laterError);
assert.throws(TypeError, function () {
  source.$name(Symbol(), Symbol());
});
assertClosed(['source']);
