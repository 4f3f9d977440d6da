/*---
esid: sec-iterator.prototype.some
description: some gives false if no result is truthy, or the source is empty.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('some');

assert.same(spy('source', [0, '', null, undefined, NaN]).some(identity), false);
assert.same(spy('source', []).some(identity), false);
