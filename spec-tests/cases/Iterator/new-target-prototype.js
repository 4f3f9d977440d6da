/*---
esid: sec-iterator
description: The new object inherits from the prototype of new.target, whatever object that is.
features: [iterator-helpers, Reflect.construct]
includes: [iterators.js]
---*/
requireMethod('Iterator');

[{}, Object.create(null), Object.prototype, Array.prototype, identity].forEach(function (prototype) {
  function Target() {}
  Target.prototype = prototype;
  assert.same(Object.getPrototypeOf(Reflect.construct(Iterator, [], Target)), prototype);
});
