/*---
esid: sec-iterator.prototype.every
description: every gives true if all results are truthy, or the source is empty.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('every');

assert.same(spy('source', [1, 'text', Object(false)]).every(identity), true);
assert.same(spy('source', []).every(identity), true);
