/*---
esid: sec-iteratorzip
description: With no inputs there is no row, in any mode.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

['shortest', 'longest', 'strict'].forEach(function (mode) {
  assert.done($method([], { mode: mode }).next(), mode);
});
