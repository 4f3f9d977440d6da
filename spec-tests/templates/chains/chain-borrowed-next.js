/*---
esid: $esid
description: >
  A helper's next on an object that is no helper is a TypeError on the first step.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');
requireMethod('map');

var source = Object.create(spy('source', [1]).map(identity));
assert.throws(TypeError, function () {
  $start(source);
});
