/*---
esid: sec-%iteratorhelperprototype%.next
description: After an error, the helper reports done without touching the source.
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
forgetEffects();
assert.done(helper.next());
assert.done(helper.return());
assertEffects([]);
