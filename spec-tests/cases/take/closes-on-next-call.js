/*---
esid: sec-iterator.prototype.take
description: take closes the source on the call after its last value, without stepping it.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('take');

var helper = spy('source', [1, 2]).take(1);
helper.next();
assertClosed([]);
forgetEffects();
assert.done(helper.next());
assert.done(helper.next());
assert.done(helper.return());
assertEffects(['get source.return', 'source.return()']);
