/*---
esid: sec-iterator.prototype.take
description: An error from closing at the limit is passed on, and the source is not closed again.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('take');

var helper = define(spy('source', [1]), 'onReturn', throwing(firstError)).take(0);
assert.throwsSame(firstError, function () {
  helper.next();
});
assert.done(helper.return());
assertClosed(['source']);
