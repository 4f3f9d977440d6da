/*---
esid: sec-iteratorzip
description: Longest mode ends when its last input does, with no row of padding alone and no closing.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assert.same(
  exhaust($method([spy('a', [1, 2]), spy('b', [1]), spy('c', [1, 2])], { mode: 'longest' })),
  2,
  'the count of rows'
);
assertClosed([]);
