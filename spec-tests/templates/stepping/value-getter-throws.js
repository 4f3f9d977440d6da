/*---
esid: $esid
description: An error from reading value is passed on, and the source is not closed.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', []);
source.onNext = returning(defineGetter({ done: false }, 'value', throwing(firstError)));
assert.throwsSame(firstError, function () {
  $start(source);
});
assertClosed([]);
