/*---
esid: sec-iterator
description: If the prototype of new.target is not an object, Iterator.prototype is used.
features: [iterator-helpers, Reflect.construct]
includes: [iterators.js]
---*/
requireMethod('Iterator');

PRIMITIVES.forEach(function (prototype) {
  function Target() {}
  Target.prototype = prototype;
  assert.same(Object.getPrototypeOf(Reflect.construct(Iterator, [], Target)), IteratorPrototype, show(prototype));
});
