/*---
esid: $esid
description: An error from the callback closes the source once, and is passed on.
methods: [callback]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1, 2]);
var callback = throwing(firstError);
assert.throwsSame(firstError, function () {
  var result = $call(source, callback);
  $finish(result);
});
assertEffects(['get source.next', 'source.next()', 'get done', 'get value', 'get source.return', 'source.return()']);
