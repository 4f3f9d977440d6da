/*---
esid: sec-iterator.prototype.flatmap
description: An error from closing the inner iterator still closes the source, and wins.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

var inner = define(spy('inner', [1]), 'onReturn', throwing(firstError));
var helper = define(spy('source', [inner]), 'onReturn', throwing(laterError)).flatMap(identity);
helper.next();
assert.throwsSame(firstError, function () {
  helper.return();
});
assertClosed(['inner', 'source']);
