/*---
esid: sec-%wrapforvaliditeratorprototype%-object
description: A wrapper shows none of its state.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

assert.ownKeys(Iterator.from(once(1)), []);
