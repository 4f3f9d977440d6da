/*---
esid: sec-iterator.prototype.take
description: While take closes the source at its limit, nested calls are a TypeError.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('take');

var source = spy('source', [1, 2]);
var helper = source.take(1);
var nested;
source.onReturn = function () {
  source.onReturn = returning({});
  nested = [
    outcomeOf(function () {
      return helper.next();
    }),
    outcomeOf(function () {
      return helper.return();
    })
  ];
  return {};
};
exhaust(helper);
assert.equal(nested, ['TypeError', 'TypeError'], 'the nested next and return');
