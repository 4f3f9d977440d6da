/*---
esid: sec-%iteratorhelperprototype%.return
description: While return on a started helper closes the source, a nested return is a TypeError.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
var helper = $open(source);
var nested;
source.onReturn = function () {
  source.onReturn = returning({});
  nested = outcomeOf(function () {
    return helper.return();
  });
  return {};
};
helper.next();
helper.return();
assert.same(nested, 'TypeError', 'the nested call');
assertClosed(['source']);
