/*---
esid: sec-%wrapforvaliditeratorprototype%-object
description: The next and return of wrappers cannot be constructed.
features: [iterator-helpers, Reflect.construct]
includes: [iterators.js]
---*/
requireMethod('from');

var wrapper = Iterator.from({});
assertRejects(TypeError, [wrapper.next, wrapper.return], function (method) {
  Reflect.construct(Object, [], method);
});
