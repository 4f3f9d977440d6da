/*---
esid: $esid
description: $name runs no accessor that was added to Object.prototype.
methods: [stepping]
features: [$tag, Reflect, generators]
includes: [iterators.js, tampering.js]
---*/
requireMethod('$name');

var source = quiet([1, 2, 3], IteratorPrototype);
withAccessors(Object.prototype, LIKELY_KEYS, function () {
  $run(source);
});
assert.done(source.next(), 'the source afterwards');
