/*---
esid: $esid
description: The helper is extensible and shows none of its state, before or after a step.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
var helper = $open(source);
assert.ownKeys(helper, []);
helper.next();
assert.ownKeys(helper, []);
assert.same(Object.isExtensible(helper), true, 'whether it is extensible');
