/*---
esid: sec-%iteratorhelperprototype%.return
description: >
  An error from the source's return is passed on, and leaves the helper done.
methods: [lazy]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
source.onReturn = throwing(firstError);
var helper = $open(source);
helper.next();
assert.throwsSame(firstError, function () {
  helper.return();
});
assert.done(helper.next());
assert.done(helper.return());
assertClosed(['source']);
