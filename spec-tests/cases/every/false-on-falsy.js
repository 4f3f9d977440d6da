/*---
esid: sec-iterator.prototype.every
description: every gives false at the first falsy result.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('every');

var source = spy('source', [1, {}, undefined, 'rest']);
assert.same(source.every(identity), false);
assert.yields(source.next(), 'rest');
