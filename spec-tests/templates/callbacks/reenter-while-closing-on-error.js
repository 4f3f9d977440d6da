/*---
esid: sec-%iteratorhelperprototype%.next
description: The helper is still running while an error from the callback closes the source.
methods: [map, filter, flatMap]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
var callback = throwing(firstError);
var helper = $call(source, callback);
var nested;
source.onReturn = function () {
  nested = outcomeOf(function () {
    return helper.next();
  });
};
assert.throwsSame(firstError, function () {
  helper.next();
});
assert.same(nested, 'TypeError', 'the nested call');
