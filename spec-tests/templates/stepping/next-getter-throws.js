/*---
esid: $esid
description: An error from reading next is passed on, and the source is not closed.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = defineGetter(spy('source', [1]), 'next', throwing(firstError));
assert.throwsSame(firstError, function () {
  $start(source);
});
assertClosed([]);
