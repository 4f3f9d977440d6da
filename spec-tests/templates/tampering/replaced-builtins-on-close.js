/*---
esid: $esid
description: Closing uses no built-in that a program can replace.
methods: [lazy]
features: [$tag, Reflect, generators]
includes: [iterators.js, tampering.js]
---*/
requireMethod('$name');

var source = quiet([1, 2, 3], IteratorPrototype);
assert.done(
  withBuiltinsReplaced(function () {
    var helper = $open(source);
    helper.next();
    return helper.return();
  })
);
