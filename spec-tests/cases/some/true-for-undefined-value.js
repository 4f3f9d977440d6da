/*---
esid: sec-iterator.prototype.some
description: some gives true when the value that passes is undefined.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('some');

assert.same(spy('source', [undefined]).some(returning(true)), true);
