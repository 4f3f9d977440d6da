/*---
esid: $esid
description: After a short last array, the source is not stepped again.
methods: [chunks, windows]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var helper = spy('source', [1]).$name(2, 'allow-partial');
assert.yields(helper.next(), [1]);
forgetEffects();
assert.done(helper.next());
assertEffects([]);
