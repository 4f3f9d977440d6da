/*---
esid: sec-iterator.concat
description: return on an unstarted concat opens and closes nothing.
features: [iterator-sequencing]
includes: [iterators.js]
---*/
requireMethod('concat');

var helper = Iterator.concat(spy('a', [1]));
forgetEffects();
assert.done(helper.return());
assert.done(helper.next());
assertEffects([]);
