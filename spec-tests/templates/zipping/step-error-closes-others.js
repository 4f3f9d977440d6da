/*---
esid: sec-iteratorzip
description: >
  In any mode, an input that throws is left alone, the others are closed last first, and its error wins.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

['shortest', 'longest', 'strict'].forEach(function (mode) {
  var inputs = [spy('a', [1]), spy('b', []), spy('c', [1])];
  inputs[1].onNext = throwing(firstError);
  inputs[2].onReturn = throwing(laterError);
  var helper = $method(inputs, { mode: mode });
  forgetEffects();
  assert.throwsSame(
    firstError,
    function () {
      helper.next();
    },
    mode
  );
  assertClosed(['c', 'a']);
});
