/*---
esid: sec-%wrapforvaliditeratorprototype%-object
description: The prototype of wrappers has next and return, and nothing else, not even a tag.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

assert.ownKeys(Object.getPrototypeOf(Iterator.from({})), ['next', 'return']);
