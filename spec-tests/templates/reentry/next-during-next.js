/*---
esid: sec-%iteratorhelperprototype%.next
description: While the helper steps its source, a nested next is a TypeError that does no harm if caught.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', []);
var nested = [];
source.onNext = function () {
  source.onNext = returning({ done: false, value: 2 });
  nested.push(
    outcomeOf(function () {
      return helper.next();
    }),
    outcomeOf(function () {
      return helper.next();
    })
  );
  return { done: false, value: 1 };
};
var helper = $open(source);
var first = helper.next();
var second = helper.next();
assert.equal(nested, ['TypeError', 'TypeError'], 'the nested calls');
assert.equal([$item(first), $item(second)], [1, 2]);
