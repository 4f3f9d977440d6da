/*---
esid: $esid
description: A source whose next is null is a TypeError, and does not look finished.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = define(spy('source', [1]), 'next', null);
assert.throws(TypeError, function () {
  $start(source);
});
