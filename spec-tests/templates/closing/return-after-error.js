/*---
esid: sec-%iteratorhelperprototype%.return
description: A source whose next threw is not closed by a later return.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', []);
source.onNext = throwing(firstError);
var helper = $open(source);
assert.throwsSame(firstError, function () {
  helper.next();
});
helper.return();
assertClosed([]);
