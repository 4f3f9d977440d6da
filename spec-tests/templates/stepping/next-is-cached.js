/*---
esid: $esid
description: next is read once, so replacing it midway changes nothing.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
var step = source.onNext;
source.onNext = function () {
  define(source, 'next', throwing(firstError));
  return step();
};
$run(source);
assert.same(
  effects.filter(function (effect) {
    return effect === 'source.next()';
  }).length,
  3,
  'the calls of next'
);
