/*---
esid: sec-iterator
description: >
  The constructor's name is Iterator.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

assert.same(assert.property(Iterator, 'name', 'configurable').value, 'Iterator');
