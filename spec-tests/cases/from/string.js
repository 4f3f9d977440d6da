/*---
esid: sec-iterator.from
description: A primitive string is iterated by code point.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

assert.equal(drain(Iterator.from('a\ud83d\ude00')), ['a', '\ud83d\ude00']);
