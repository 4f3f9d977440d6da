/*---
esid: sec-iterator.prototype.reduce
description: Without an initial value, an error from the first step is passed on, and the source is not closed.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('reduce');

var source = define(spy('source', []), 'onNext', throwing(firstError));
assert.throwsSame(firstError, function () {
  source.reduce(identity);
});
assertClosed([]);
