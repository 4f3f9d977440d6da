/*---
esid: sec-%iteratorhelperprototype%.return
description: While return on a started helper closes the source, a nested next is a TypeError.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
var helper = $open(source);
var nested;
source.onReturn = function () {
  nested = outcomeOf(function () {
    return helper.next();
  });
  return {};
};
helper.next();
assert.done(helper.return());
assert.same(nested, 'TypeError', 'the nested call');
