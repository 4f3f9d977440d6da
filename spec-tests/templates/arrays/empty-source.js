/*---
esid: $esid
description: An empty source gives no array.
methods: [chunks, windows]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

assert.equal(drain(spy('source', []).$name(2, 'allow-partial')), []);
