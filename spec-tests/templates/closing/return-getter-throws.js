/*---
esid: sec-%iteratorhelperprototype%.return
description: >
  An error from reading the source's return is passed on.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = defineGetter(spy('source', [1, 2]), 'return', throwing(firstError));
var helper = $open(source);
helper.next();
assert.throwsSame(firstError, function () {
  helper.return();
});
