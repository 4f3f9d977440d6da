/*---
esid: sec-%wrapforvaliditeratorprototype%.return
description: >
  A source's return that is not callable is a TypeError.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

assertRejects(TypeError, NOT_CALLABLE, function (value) {
  Iterator.from({ return: value }).return();
});
