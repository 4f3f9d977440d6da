/*---
esid: sec-properties-of-the-iterator-constructor
description: The constructor inherits from Function.prototype.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

assert.same(Object.getPrototypeOf(Iterator), Function.prototype);
