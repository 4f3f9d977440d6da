/*---
esid: sec-%iteratorhelperprototype%.return
description: >
  return on a started helper calls the source's once, on the source, with no argument.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
var helper = $open(source);
helper.next();
forgetEffects();
helper.return('argument');
helper.return();
assert.done(helper.next());
assertEffects(['get source.return', 'source.return()']);
