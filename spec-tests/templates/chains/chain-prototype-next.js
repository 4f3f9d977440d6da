/*---
esid: $esid
description: A next put on the prototype of helpers is the one that $name calls.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');
requireMethod('map');

var source = quiet([1, 2], IteratorPrototype).map(identity);
var next = source.next;
Object.getPrototypeOf(source).next = function () {
  if (this === source) note('patched');
  return next.call(this);
};
$run(source);
assertEffects(['patched', 'patched', 'patched']);
