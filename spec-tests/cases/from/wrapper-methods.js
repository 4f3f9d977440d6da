/*---
esid: sec-%wrapforvaliditeratorprototype%-object
description: The next and return of wrappers are ordinary methods of length 0.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

['next', 'return'].forEach(function (key) {
  var method = assert.property(Object.getPrototypeOf(Iterator.from({})), key, 'writable configurable').value;
  assert.equal([method.name, method.length], [key, 0]);
});
