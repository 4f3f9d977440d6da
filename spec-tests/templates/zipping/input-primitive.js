/*---
esid: $esid
description: >
  An input that is a primitive, even a string, is a TypeError that closes the inputs before it, last first.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

PRIMITIVES.slice(1).forEach(function (input) {
  forgetEffects();
  assert.throws(
    TypeError,
    function () {
      $method([spy('a', []), spy('b', []), input, spy('c', [])]);
    },
    show(input)
  );
  assertClosed(['b', 'a']);
});
