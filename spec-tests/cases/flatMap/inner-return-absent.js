/*---
esid: sec-iterator.prototype.flatmap
description: Closing is quiet when the inner return is undefined or null.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('flatMap');

[undefined, null].forEach(function (absent) {
  var helper = spy('source', [define(spy('inner', [1]), 'return', absent)]).flatMap(identity);
  helper.next();
  assert.done(helper.return());
});
assertClosed(['source', 'source']);
