/*---
esid: $esid
description: A result of next that is not an object is a TypeError, and the source is not closed.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assertRejects(TypeError, PRIMITIVES, function (result) {
  var source = spy('source', []);
  source.onNext = function () {
    source.onNext = returning({ done: true });
    return result;
  };
  $start(source);
});
assertClosed([]);
