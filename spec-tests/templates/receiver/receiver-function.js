/*---
esid: $esid
description: Any object with a next method will do as the receiver, a function included.
methods: [instance]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var steps = 0;
var receiver = define(
  function () {},
  'next',
  function () {
    return { done: ++steps > 2, value: 1 };
  }
);
var result = $method.apply(receiver, $arguments);
$finish(result);
assert.same(steps, 3, 'the calls of next');
