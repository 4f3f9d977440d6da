/*---
esid: sec-%iteratorhelperprototype%.return
description: return gives undefined, not its argument or what the source gave, and reads nothing of the latter.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
source.onReturn = returning(
  defineGetter(defineGetter({}, 'value', throwing(firstError)), 'done', throwing(firstError))
);
var helper = $open(source);
helper.next();
assert.done(helper.return('argument'));
