/*---
esid: sec-iterator.from
description: Whether to wrap is decided by the prototype chain, not by Symbol.hasInstance.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

define(Iterator, Symbol.hasInstance, noted('hasInstance', returning(true)));
var bare = once(1);
assert.same(Iterator.from(bare) === bare, false, 'whether it was left unwrapped');
assertEffects([]);
