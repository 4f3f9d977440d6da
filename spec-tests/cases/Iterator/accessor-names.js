/*---
esid: sec-%iterator.prototype%-object
description: >
  The getters and setters on Iterator.prototype have the standard's names and lengths.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');

[
  ['constructor', 'constructor'],
  [Symbol.toStringTag, '[Symbol.toStringTag]']
].forEach(function (pair) {
  var accessor = assert.property(IteratorPrototype, pair[0], 'get set configurable');
  assert.equal([accessor.get.name, accessor.get.length], ['get ' + pair[1], 0]);
  assert.equal([accessor.set.name, accessor.set.length], ['set ' + pair[1], 1]);
});
