/*---
esid: sec-%iteratorhelperprototype%.next
description: >
  An argument to the helper's next does not reach the source.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
var helper = $open(source);
helper.next('first');
forgetEffects();
helper.next('second');
assertEffects(['source.next()', 'get done', 'get value']);
