/*---
esid: sec-iterator.zipkeyed
description: A key named __proto__ is a key like any other.
features: [joint-iteration]
includes: [iterators.js]
---*/
requireMethod('zipKeyed');

var row = Iterator.zipKeyed(define({}, '__proto__', [{}])).next().value;
assert.same(Object.getPrototypeOf(row), null, 'the prototype');
assert.property(row, '__proto__', 'writable enumerable configurable');
