/*---
esid: sec-%iteratorhelperprototype%.next
description: Calling next from the callback is a TypeError, which closes the source if it is not caught.
methods: [map, filter, flatMap]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
var callback = function () {
  return helper.next();
};
var helper = $call(source, callback);
assert.throws(TypeError, function () {
  helper.next();
});
assertClosed(['source']);
assert.done(helper.next());
