/*---
esid: $esid
description: $name has no own property besides its length and its name.
methods: [all]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assert.ownKeys($method, ['length', 'name']);
