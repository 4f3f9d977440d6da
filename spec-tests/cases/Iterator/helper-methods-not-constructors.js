/*---
esid: sec-%iteratorhelperprototype%-object
description: The next and return of helpers cannot be constructed.
features: [iterator-helpers, Reflect.construct]
includes: [iterators.js]
---*/
requireMethod('Iterator');
requireMethod('map');

var helper = [].keys().map(identity);
assertRejects(TypeError, [helper.next, helper.return], function (method) {
  Reflect.construct(Object, [], method);
});
