/*---
esid: $esid
description: $name makes no use of its this.
methods: [from, concat, zip, zipKeyed]
features: [$tag, Proxy, Reflect]
includes: [iterators.js]
---*/
requireMethod('$name');

var result = $method.call(
  watched('this', function () {}),
  []
);
assert.same(result instanceof Iterator, true, 'whether the result is an Iterator');
assertEffects([]);
