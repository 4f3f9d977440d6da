/*---
esid: sec-iterator.prototype.drop
description: An error while skipping is passed on, and the source is not closed.
features: [iterator-helpers]
includes: [iterators.js]
---*/
requireMethod('drop');

[throwing(firstError), returning(defineGetter({}, 'done', throwing(firstError)))].forEach(function (onNext) {
  var helper = define(spy('source', []), 'onNext', onNext).drop(1);
  assert.throwsSame(firstError, function () {
    helper.next();
  });
});
assertClosed([]);
