/*---
esid: $esid
description: A next put on an upstream helper is the one that $name calls.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');
requireMethod('map');

var source = quiet([1, 2], IteratorPrototype).map(identity);
source.next = noted('patched', source.next.bind(source));
$run(source);
assertEffects(['patched()', 'patched()', 'patched()']);
