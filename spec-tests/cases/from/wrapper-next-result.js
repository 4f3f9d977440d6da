/*---
esid: sec-%wrapforvaliditeratorprototype%.next
description: The wrapper passes on whatever next gives, even a primitive.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('from');

PRIMITIVES.concat({}).forEach(function (result) {
  assert.same(Iterator.from({ next: returning(result) }).next(), result);
});
