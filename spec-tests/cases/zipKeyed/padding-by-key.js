/*---
esid: sec-iterator.zipkeyed
description: Padding is taken by key, and may be inherited.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zipKeyed');

var row = Iterator.zipKeyed({ a: [], b: [], c: [1] }, { mode: 'longest', padding: Object.create({ b: 'pad' }) }).next()
  .value;
assert.equal([row.a, row.b, row.c], [undefined, 'pad', 1]);
