/*---
esid: sec-%iteratorhelperprototype%.next
description: Once it has finished, the helper reports done without touching the source.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', []);
var helper = $open(source);
assert.done(helper.next());
forgetEffects();
assert.done(helper.next());
assert.done(helper.return());
assertEffects([]);
