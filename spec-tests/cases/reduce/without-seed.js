/*---
esid: sec-iterator.prototype.reduce
description: Without an initial value, the first value is the total and the index starts at 1.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('reduce');

var total = quiet(['a', 'b', 'c'], IteratorPrototype).reduce(
  noted('callback', function (sum, value) {
    return sum + value;
  })
);
assert.same(total, 'abc');
assertEffects(['callback("a", "b", 1)', 'callback("ab", "c", 2)']);
