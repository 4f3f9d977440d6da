/*---
esid: sec-iteratorzip
description: Without padding, a column that has ended holds undefined, whatever Array.prototype has there.
methods: [zip, zipKeyed]
features: [$tag, Reflect, generators]
includes: [iterators.js, tampering.js]
---*/
requireMethod('$name');

var helper = $method([quiet([]), quiet([1])], { mode: 'longest' });
var row = withAccessors(Array.prototype, INDICES, function () {
  return helper.next().value;
});
assert.same(assert.property(row, 0, 'writable enumerable configurable').value, undefined);
