/*---
esid: $esid
description: $name runs no index accessor that was added to Array.prototype.
methods: [stepping]
features: [$tag, Reflect, generators]
includes: [iterators.js, tampering.js]
---*/
requireMethod('$name');

var source = quiet([1, 2, 3], IteratorPrototype);
withAccessors(Array.prototype, INDICES, function () {
  $run(source);
});
assert.done(source.next(), 'the source afterwards');
