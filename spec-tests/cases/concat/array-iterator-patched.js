/*---
esid: sec-iterator.concat
description: A next put on the prototype of array iterators is the one that concat calls.
features: [iterator-sequencing]
includes: [iterators.js]
---*/
requireMethod('concat');

var results = [{ done: false, value: 'patched' }, { done: true }];
Object.getPrototypeOf([].keys()).next = function () {
  return results.shift();
};
assert.equal(drain(Iterator.concat([1, 2])), ['patched']);
