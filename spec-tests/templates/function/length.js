/*---
esid: $esid
description: The length of $name is $length, and is read-only.
methods: [all]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assert.same(assert.property($method, 'length', 'configurable').value, $length);
