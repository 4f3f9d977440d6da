/*---
esid: sec-%iteratorhelperprototype%.return
description: >
  Closing a started helper is quiet when the source's return is undefined or null.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

[undefined, null].forEach(function (absent) {
  var source = define(spy('source', [1, 2]), 'return', absent);
  var helper = $open(source);
  helper.next();
  assert.done(helper.return());
});
