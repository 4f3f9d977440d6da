/*---
esid: sec-iterator.zip
description: The rows belong to the realm of the zip that was called.
features: [joint-iteration, cross-realm]
includes: [iterators.js]
---*/
requireMethod('zip');

var other = $262.createRealm().global;
assert.freshArray(other.Iterator.zip([[1]]).next().value, [1], other.Array);
