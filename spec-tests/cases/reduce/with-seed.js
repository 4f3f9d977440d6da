/*---
esid: sec-iterator.prototype.reduce
description: With an initial value, the callback gets the total, the value and an index from 0.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('reduce');

var total = quiet(['a', 'b'], IteratorPrototype).reduce(
  noted('callback', function (sum, value) {
    return sum + value;
  }),
  '>'
);
assert.same(total, '>ab');
assertEffects(['callback(">", "a", 0)', 'callback(">a", "b", 1)']);
