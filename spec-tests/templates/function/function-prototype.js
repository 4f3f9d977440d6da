/*---
esid: $esid
description: $name is an extensible function of this realm.
methods: [all]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assert.same(Object.getPrototypeOf($method), Function.prototype);
assert.same(Object.isExtensible($method), true, 'whether it is extensible');
