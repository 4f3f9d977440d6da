/*---
esid: $esid
description: An error from next is passed on, and the source is not closed.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', []);
source.onNext = throwing(firstError);
assert.throwsSame(firstError, function () {
  $start(source);
});
assertClosed([]);
