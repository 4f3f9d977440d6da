/*---
esid: $esid
description: The arrays belong to the realm of the $name that was called.
methods: [chunks, windows]
features: [$tag, cross-realm]
includes: [iterators.js]
---*/
requireMethod('$name');

var other = $262.createRealm().global;
assert.freshArray(other.$method.call(spy('source', [1]), 1).next().value, [1], other.Array);
