/*---
esid: sec-iterator.from
description: from and its wrapper use no built-in that a program can replace.
features: [iterator-helpers, Reflect, generators]
includes: [iterators.js, tampering.js]
---*/
requireMethod('from');

var source = quiet([1]);
var results = withBuiltinsReplaced(function () {
  var wrapper = Iterator.from(source);
  return [wrapper.next(), wrapper.return()];
});
assert.yields(results[0], 1);
