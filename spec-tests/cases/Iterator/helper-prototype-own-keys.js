/*---
esid: sec-%iteratorhelperprototype%-object
description: The prototype of helpers has next, return and a tag, and nothing else.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');
requireMethod('map');

assert.ownKeys(Object.getPrototypeOf([].keys().map(identity)), ['next', 'return', Symbol.toStringTag]);
