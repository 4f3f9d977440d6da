/*---
esid: sec-%wrapforvaliditeratorprototype%-object
description: The next and return of wrappers reject anything else, a helper included.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');
requireMethod('map');

var wrapper = Iterator.from(quiet([1]));
var others = PRIMITIVES.concat(
  {},
  Object.create(wrapper),
  Object.create(Object.getPrototypeOf(wrapper)),
  [1].keys().map(identity)
);
assertRejects(TypeError, others, function (other) {
  wrapper.next.call(other);
});
assertRejects(TypeError, others, function (other) {
  wrapper.return.call(other);
});
