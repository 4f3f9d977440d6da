/*---
esid: sec-iterator.zipkeyed
description: Each row is a new object with no prototype, and a plain property for each input.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zipKeyed');

var rows = drain(Iterator.zipKeyed({ b: [1, 2, 3], a: ['x', 'y'] }));
assert.equal(
  rows.map(function (row) {
    return [row.b, row.a];
  }),
  [
    [1, 'x'],
    [2, 'y']
  ]
);
assert.same(Object.getPrototypeOf(rows[0]), null, 'the prototype');
assert.property(rows[0], 'a', 'writable enumerable configurable');
