/*---
esid: sec-%iteratorhelperprototype%.return
description: While the helper steps its source, a nested return is a TypeError and closes nothing.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', []);
var nested;
source.onNext = function () {
  nested = outcomeOf(function () {
    return helper.return();
  });
  return { done: false, value: 1 };
};
var helper = $open(source);
assert.same(helper.next().done, false, 'done');
assert.same(nested, 'TypeError', 'the nested call');
assertClosed([]);
