/*---
esid: sec-iterator.prototype.join
description: An error from converting a value closes the source, and wins over one from closing.
features: [Iterator.prototype.join]
includes: [iterators.js]
---*/
requireMethod('join');

var source = define(spy('source', [{ toString: throwing(firstError) }]), 'onReturn', throwing(laterError));
assert.throwsSame(firstError, function () {
  source.join();
});
assertClosed(['source']);
