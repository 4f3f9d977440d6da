/*---
esid: sec-iterator.prototype.toarray
description: The array belongs to the realm of the toArray that was called.
features: [iterator-helpers, cross-realm]
includes: [iterators.js]
---*/
requireMethod('toArray');

var other = $262.createRealm().global;
assert.freshArray(other.Iterator.prototype.toArray.call(spy('source', [1])), [1], other.Array);
