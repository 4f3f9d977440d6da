/*---
esid: $esid
description: Stepping an upstream helper that is running is a TypeError.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');
requireMethod('map');

var nested;
var source = spy('source', [1]).map(function () {
  nested = outcomeOf(function () {
    return $start(source);
  });
});
source.next();
assert.same(nested, 'TypeError', 'the nested call');
