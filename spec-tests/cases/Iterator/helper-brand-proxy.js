/*---
esid: sec-%iteratorhelperprototype%-object
description: A Proxy of a helper is not a helper.
features: [iterator-helpers, Proxy]
includes: [iterators.js]
---*/
requireMethod('Iterator');
requireMethod('map');

var proxy = new Proxy([1].keys().map(identity), {});
assert.throws(TypeError, function () {
  proxy.next();
});
assert.throws(TypeError, function () {
  proxy.return();
});
