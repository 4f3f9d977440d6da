/*---
esid: $esid
description: An error from converting the argument closes the receiver, and wins over one from closing.
methods: [take, drop, join]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
source.onReturn = throwing(laterError);
assert.throwsSame(firstError, function () {
  source.$name(define({}, Symbol.toPrimitive, throwing(firstError)));
});
assertEffects(['get source.return', 'source.return()']);
