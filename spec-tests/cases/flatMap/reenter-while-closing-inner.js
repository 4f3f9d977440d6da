/*---
esid: sec-iterator.prototype.flatmap
description: The helper is running while it closes the inner iterator.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

var inner = spy('inner', [1, 2]);
var helper = spy('source', [inner]).flatMap(identity);
var nested;
inner.onReturn = function () {
  nested = outcomeOf(function () {
    return helper.next();
  });
  return {};
};
helper.next();
helper.return();
assert.same(nested, 'TypeError', 'the nested call');
