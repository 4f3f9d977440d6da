/*---
esid: sec-iterator.prototype.join
description: null and undefined count as empty, and still get their separators.
features: [Iterator.prototype.join]
includes: [iterators.js]
---*/
requireMethod('join');

assert.same(spy('source', [null, '', undefined, false, -0, null]).join('-'), '---false-0-');
