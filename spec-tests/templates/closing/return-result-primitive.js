/*---
esid: sec-%iteratorhelperprototype%.return
description: >
  A result of the source's return that is not an object is a TypeError.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejects(TypeError, PRIMITIVES, function (value) {
  var source = define(spy('source', [1, 2]), 'onReturn', returning(value));
  var helper = $open(source);
  helper.next();
  helper.return();
});
