/*---
esid: sec-iterator.prototype.some
description: some gives true at the first truthy result.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('some');

var source = spy('source', [0, '', 'truthy', 'rest']);
assert.same(source.some(identity), true);
assert.yields(source.next(), 'rest');
