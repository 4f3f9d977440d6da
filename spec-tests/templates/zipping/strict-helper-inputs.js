/*---
esid: sec-iteratorzip
description: Strict mode sees whether inputs that are helpers have ended.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');
requireMethod('map');

function mapped(values) {
  return quiet(values, IteratorPrototype).map(identity);
}
assert.same(exhaust($method([mapped([1]), mapped([1])], { mode: 'strict' })), 1, 'the count of rows');
assert.throws(TypeError, function () {
  exhaust($method([mapped([]), mapped([undefined])], { mode: 'strict' }));
});
