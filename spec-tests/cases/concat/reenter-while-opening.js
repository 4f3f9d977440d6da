/*---
esid: sec-iterator.concat
description: The helper is running while it opens an input.
features: [iterator-sequencing]
includes: [iterators.js]
---*/
requireMethod('concat');

var nested;
var helper = Iterator.concat(
  define({}, Symbol.iterator, function () {
    nested = outcomeOf(function () {
      return helper.return();
    });
    return once(1);
  })
);
assert.yields(helper.next(), 1);
assert.same(nested, 'TypeError', 'the nested call');
