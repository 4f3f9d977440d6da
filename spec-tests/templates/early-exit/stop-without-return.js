/*---
esid: $esid
description: Stopping early is quiet when return is undefined or null.
methods: [some, every, find, includes]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var ordinary = spy('ordinary', [1]);
var expected = $stop(ordinary);
[undefined, null].forEach(function (absent) {
  var source = define(spy('source', [1]), 'return', absent);
  assert.same($stop(source), expected);
});
