/*---
esid: sec-%iteratorhelperprototype%.return
description: >
  A source's return that is not callable is a TypeError.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejects(TypeError, NOT_CALLABLE, function (value) {
  var source = define(spy('source', [1, 2]), 'return', value);
  var helper = $open(source);
  helper.next();
  helper.return();
});
