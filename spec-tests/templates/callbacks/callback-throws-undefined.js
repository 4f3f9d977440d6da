/*---
esid: $esid
description: A thrown undefined is an error like any other.
methods: [callback]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', [1]);
var callback = throwing(undefined);
source.onReturn = throwing(laterError);
assert.throwsSame(undefined, function () {
  var result = $call(source, callback);
  $finish(result);
});
assertClosed(['source']);
