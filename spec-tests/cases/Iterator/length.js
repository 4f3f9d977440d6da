/*---
esid: sec-iterator
description: >
  The constructor's length is 0.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

assert.same(assert.property(Iterator, 'length', 'configurable').value, 0);
