/*---
esid: $esid
description: $name uses no built-in that a program can replace.
methods: [stepping]
features: [$tag, Reflect, generators]
includes: [iterators.js, tampering.js]
---*/
requireMethod('$name');

var source = quiet([1, 2, 3], IteratorPrototype);
withBuiltinsReplaced(function () {
  $run(source);
});
assert.done(source.next(), 'the source afterwards');
