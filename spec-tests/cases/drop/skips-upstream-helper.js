/*---
esid: sec-iterator.prototype.drop
description: An upstream helper still does its work for the values that are skipped.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('drop');
requireMethod('map');

var helper = quiet([1, 2], IteratorPrototype).map(noted('callback', identity)).drop(1);
assert.equal(drain(helper), [2]);
assertEffects(['callback(1, 0)', 'callback(2, 1)']);
