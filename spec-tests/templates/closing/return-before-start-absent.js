/*---
esid: sec-%iteratorhelperprototype%.return
description: >
  Closing an unstarted helper is quiet when the source's return is undefined or null.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

[undefined, null].forEach(function (absent) {
  var source = define(spy('source', [1]), 'return', absent);
  assert.done($open(source).return());
});
