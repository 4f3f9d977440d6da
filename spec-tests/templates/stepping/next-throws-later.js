/*---
esid: $esid
description: An error from a later call of next is passed on, and the source is not closed.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', []);
source.onNext = function () {
  source.onNext = throwing(firstError);
  return { done: false, value: 1 };
};
assert.throwsSame(firstError, function () {
  $run(source);
});
assertClosed([]);
