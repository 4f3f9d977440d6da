/*---
esid: sec-%iteratorhelperprototype%-object
description: Rejecting an object that is no helper runs none of its getters, and none on Object.prototype.
features: [iterator-helpers, Reflect, generators]
includes: [iterators.js, tampering.js]
---*/
requireMethod('Iterator');
requireMethod('map');

var helper = [].keys().map(identity);
var other = Object.create(defineNoted(defineNoted({}, 'next', 'next'), Symbol.toStringTag, 'tag'));
var error = withAccessors(Object.prototype, LIKELY_KEYS, function () {
  return thrownBy(function () {
    helper.next.call(other);
  }, 'a TypeError');
});
assert.same(error.name, 'TypeError');
assertEffects([]);
