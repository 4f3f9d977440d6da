/*---
esid: sec-iteratorzip
description: In strict mode, a later input that ends first is a TypeError that closes the others, unstepped.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var helper = $method([spy('a', [1]), spy('b', []), spy('c', [])], { mode: 'strict' });
assert.throws(TypeError, function () {
  helper.next();
});
assertClosed(['c', 'a']);
assert.same(effects.indexOf('c.next()'), -1, 'where the last input was stepped');
