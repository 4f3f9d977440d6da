/*---
esid: $esid
description: A next that is not callable is no error until the first step.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = define(spy('source', []), 'next', 0);
var helper = $open(source);
assert.throws(TypeError, function () {
  helper.next();
});
