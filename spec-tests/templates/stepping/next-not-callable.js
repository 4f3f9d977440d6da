/*---
esid: $esid
description: A next that is not callable is a TypeError on the first step, and the source is not closed.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejects(TypeError, NOT_CALLABLE.concat(undefined), function (next) {
  var source = define(spy('source', [1]), 'next', next);
  $start(source);
});
assertClosed([]);
