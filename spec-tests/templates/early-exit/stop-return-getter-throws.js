/*---
esid: $esid
description: An error from reading return, on stopping early, is passed on.
methods: [some, every, find, includes]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = defineGetter(spy('source', [1]), 'return', throwing(firstError));
assert.throwsSame(firstError, function () {
  $stop(source);
});
