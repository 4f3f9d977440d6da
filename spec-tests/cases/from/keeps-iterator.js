/*---
esid: sec-iterator.from
description: >
  An iterator that inherits from Iterator.prototype is returned as it is, though its next is still read.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

var source = spy('source', []);
assert.same(Iterator.from(source), source);
assertEffects(['get source[Symbol.iterator]', 'source[Symbol.iterator]()', 'get source.next']);
