/*---
esid: sec-%iteratorhelperprototype%-object
description: The next and return of helpers are ordinary methods of length 0.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('Iterator');
requireMethod('map');

var prototype = Object.getPrototypeOf([].keys().map(identity));
['next', 'return'].forEach(function (key) {
  var method = assert.property(prototype, key, 'writable configurable').value;
  assert.same(assert.property(method, 'name', 'configurable').value, key);
  assert.same(assert.property(method, 'length', 'configurable').value, 0);
});
