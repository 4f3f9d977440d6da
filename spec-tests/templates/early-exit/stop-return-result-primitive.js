/*---
esid: $esid
description: On stopping early, a result of return that is not an object is a TypeError.
methods: [some, every, find, includes]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejects(TypeError, PRIMITIVES, function (value) {
  var source = define(spy('source', [1]), 'onReturn', returning(value));
  $stop(source);
});
