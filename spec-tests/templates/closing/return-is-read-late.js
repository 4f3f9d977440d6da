/*---
esid: sec-%iteratorhelperprototype%.return
description: >
  The source's return is looked up when it is needed, not before.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
var helper = $open(source);
helper.next();
define(source, 'return', noted('replacement', returning({})));
forgetEffects();
helper.return();
assertEffects(['replacement()']);
