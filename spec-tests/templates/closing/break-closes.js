/*---
esid: sec-%iteratorhelperprototype%.return
description: Leaving a for-of loop over the helper closes the source.
methods: [lazy]
features: [$tag, for-of]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
var helper = $open(source);
for (var value of helper) if (value) break;
assertClosed(['source']);
