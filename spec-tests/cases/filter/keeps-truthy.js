/*---
esid: sec-iterator.prototype.filter
description: >
  filter keeps the values for which the callback's result is truthy, and does not convert that result.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('filter');

var kept = [1, 'text', [], convertible('convert', false), Object(false)];
assert.equal(drain(quiet([0, '', null].concat(kept, NaN, undefined), IteratorPrototype).filter(identity)), kept);
assertEffects([]);
