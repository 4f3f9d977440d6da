/*---
esid: sec-iteratorzip
description: The helper is still running while the end of one input closes the others.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var other = spy('b', [1]);
var helper = $method([[], other]);
var nested;
other.onReturn = function () {
  nested = outcomeOf(function () {
    return helper.next();
  });
  return {};
};
assert.done(helper.next());
assert.same(nested, 'TypeError', 'the nested call');
