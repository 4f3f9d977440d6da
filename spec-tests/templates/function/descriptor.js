/*---
esid: $esid
description: $name is a writable, configurable, non-enumerable own property of $owner.
methods: [all]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assert.property($owner, $key, 'writable configurable');
