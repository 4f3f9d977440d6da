/*---
esid: sec-%iteratorhelperprototype%.next
description: A helper is known by its internal state, not by its prototype.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
var helper = $open(source);
var next = helper.next;
var result = next.call(Object.setPrototypeOf(helper, null));
assert.same($item(result), 1);
