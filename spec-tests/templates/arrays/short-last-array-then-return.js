/*---
esid: $esid
description: After a short last array, return does not close the source, which has ended.
methods: [chunks, windows]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var helper = spy('source', [1]).$name(2, 'allow-partial');
assert.yields(helper.next(), [1]);
forgetEffects();
assert.done(helper.return());
assertEffects([]);
