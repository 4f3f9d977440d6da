/*---
esid: sec-iterator.prototype.take
description: take(0) closes the source on the first call of next, and not before.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('take');

var helper = spy('source', [1]).take(0);
assertEffects(['get source.next']);
assert.done(helper.next());
assertEffects(['get source.return', 'source.return()']);
