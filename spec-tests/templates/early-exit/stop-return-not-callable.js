/*---
esid: $esid
description: On stopping early, a return that is not callable is a TypeError.
methods: [some, every, find, includes]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejects(TypeError, NOT_CALLABLE, function (value) {
  var source = define(spy('source', [1]), 'return', value);
  $stop(source);
});
