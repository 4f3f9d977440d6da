/*---
esid: sec-%iteratorhelperprototype%-object
description: The methods of generators reject a helper.
features: [iterator-helpers, generators]
includes: [iterators.js]
---*/
requireMethod('Iterator');
requireMethod('map');

var generator = (function* () {})();
assertRejects(TypeError, ['next', 'return', 'throw'], function (key) {
  generator[key].call([1].keys().map(identity));
});
