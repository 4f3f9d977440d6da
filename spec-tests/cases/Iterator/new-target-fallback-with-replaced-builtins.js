/*---
esid: sec-iterator
description: Falling back on Iterator.prototype uses no built-in that a program can replace.
features: [iterator-helpers, Reflect.construct, Reflect, generators]
includes: [iterators.js, tampering.js]
---*/
requireMethod('Iterator');

function Target() {}
Target.prototype = null;
var construct = Reflect.construct;
var made = withBuiltinsReplaced(function () {
  return construct(Iterator, [], Target);
});
assert.same(Object.getPrototypeOf(made), IteratorPrototype);
