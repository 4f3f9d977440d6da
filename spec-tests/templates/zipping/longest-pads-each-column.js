/*---
esid: sec-iteratorzip
description: In longest mode each pad stays in its own column.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var rows = drain($method([[1], [1, 2, 3], [1]], { mode: 'longest', padding: ['a', 'b', 'c'] }));
assert.equal(
  rows.map(function (row) {
    return [row[0], row[1], row[2]];
  }),
  [
    [1, 1, 1],
    ['a', 2, 'c'],
    ['a', 3, 'c']
  ]
);
