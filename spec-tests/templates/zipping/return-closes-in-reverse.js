/*---
esid: sec-iteratorzip
description: return closes the inputs last first, whether or not the helper has started.
methods: [zip, zipKeyed]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

[false, true].forEach(function (started) {
  var helper = $method([spy('a', [1]), spy('b', [1]), spy('c', [1])]);
  if (started) helper.next();
  forgetEffects();
  assert.done(helper.return());
  assertClosed(['c', 'b', 'a']);
});
