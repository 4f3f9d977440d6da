/*---
esid: sec-%wrapforvaliditeratorprototype%.return
description: The wrapper passes on whatever return gives, even a primitive.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

PRIMITIVES.concat({}).forEach(function (result) {
  assert.same(Iterator.from({ return: returning(result) }).return(), result);
});
