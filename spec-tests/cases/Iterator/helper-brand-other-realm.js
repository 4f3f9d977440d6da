/*---
esid: sec-%iteratorhelperprototype%-object
description: >
  An object that only inherits from another realm's helper prototype gets this realm's TypeError.
features: [iterator-helpers, cross-realm]
includes: [iterators.js]
---*/
requireMethod('Iterator');
requireMethod('map');

var foreign = $262.createRealm().global.Iterator.prototype.map.call({}, identity);
var imitation = Object.create(Object.getPrototypeOf(foreign));
var helper = [].keys().map(identity);
assert.throws(TypeError, function () {
  helper.next.call(imitation);
});
assert.throws(TypeError, function () {
  helper.return.call(imitation);
});
