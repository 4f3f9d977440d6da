/*---
esid: sec-iterator
description: Iterator is a writable, configurable, non-enumerable property of the global object.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

assert.property($262.global, 'Iterator', 'writable configurable');
