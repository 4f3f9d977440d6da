/*---
esid: $esid
description: $name asks nothing of a Proxy that was put behind Array.prototype.
methods: [toArray, chunks, windows, concat, zip, zipKeyed]
features: [$tag, Proxy, Reflect, generators]
includes: [iterators.js, tampering.js]
---*/
requireMethod('$name');

var source = quiet([1, 2, 3], IteratorPrototype);
withProxyBehindArrays(function () {
  $run(source);
});
assert.done(source.next(), 'the source afterwards');
