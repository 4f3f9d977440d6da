/*---
esid: sec-iterator.zip
description: zip yields an array for each position, until the shortest input ends.
features: [joint-iteration, Set]
includes: [iterators.js]
---*/
requireMethod('zip');

assert.equal(drain(Iterator.zip(new Set([[1, 2, 3], new Set('ab')]))), [
  [1, 'a'],
  [2, 'b']
]);
