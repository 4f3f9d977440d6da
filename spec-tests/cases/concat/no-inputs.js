/*---
esid: sec-iterator.concat
description: With no inputs, concat is done at once.
features: [iterator-sequencing]
includes: [iterators.js]
---*/
requireMethod('concat');

assert.done(Iterator.concat().next());
