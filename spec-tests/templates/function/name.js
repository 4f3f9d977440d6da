/*---
esid: $esid
description: The name of $name is read-only and spelled as in the standard.
methods: [all]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assert.same(assert.property($method, 'name', 'configurable').value, '$functionName');
