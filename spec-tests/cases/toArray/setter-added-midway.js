/*---
esid: sec-iterator.prototype.toarray
description: >
  A read-only index that Array.prototype gains during the iteration does not stop an element being added.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('toArray');

var source = quiet([1, 2], IteratorPrototype);
var next = source.next;
source.next = function () {
  var result = next();
  if (result.value === 2) Object.defineProperty(Array.prototype, 1, { value: 'inherited', configurable: true });
  if (result.done) Array.prototype.length = 0;
  return result;
};
assert.freshArray(source.toArray(), [1, 2]);
