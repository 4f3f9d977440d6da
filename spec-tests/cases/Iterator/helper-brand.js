/*---
esid: sec-%iteratorhelperprototype%-object
description: The next and return of helpers reject anything else, however like a helper it is.
features: [iterator-helpers, generators]
includes: [iterators.js]
---*/
requireMethod('Iterator');
requireMethod('map');
requireMethod('from');

var helper = spy('source', [1]).map(identity);
var imitation = define({ next: returning({}), return: returning({}) }, Symbol.toStringTag, 'Iterator Helper');
var others = PRIMITIVES.concat(
  {},
  Object.create(null),
  Object.create(helper),
  Object.getPrototypeOf(helper),
  Object.create(Object.getPrototypeOf(helper)),
  Object.create(imitation),
  Object.create({ next: 1, return: 1 }),
  Object.create({}),
  [].keys(),
  Iterator.from(once(1)),
  (function* () {})()
);
assertRejects(TypeError, others, function (other) {
  helper.next.call(other);
});
assertRejects(TypeError, others, function (other) {
  helper.return.call(other);
});
