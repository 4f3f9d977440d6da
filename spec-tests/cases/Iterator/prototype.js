/*---
esid: sec-properties-of-the-iterator-constructor
description: Iterator.prototype is fixed, and is the prototype that built-in iterators share.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

assert.same(assert.property(Iterator, 'prototype', '').value, IteratorPrototype);
