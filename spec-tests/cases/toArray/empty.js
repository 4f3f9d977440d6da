/*---
esid: sec-iterator.prototype.toarray
description: An empty source gives an empty array.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('toArray');

assert.freshArray(spy('source', []).toArray(), []);
