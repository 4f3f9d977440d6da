/*---
esid: sec-%iterator.prototype%-object
description: >
  The iterator of a regular expression's matches has the methods.
features: [iterator-helpers, String.prototype.matchAll]
includes: [iterators.js]
---*/
requireMethod('Iterator');
requireMethod('map');

assert.equal(drain('a1b2'.matchAll(/\d/g).map(String)), ['1', '2']);
