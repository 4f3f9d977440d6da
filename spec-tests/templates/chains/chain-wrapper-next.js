/*---
esid: $esid
description: A next put on a wrapper from Iterator.from is the one that $name calls.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');
requireMethod('from');

var source = Iterator.from(quiet([1]));
source.next = noted('patched', source.next.bind(source));
$run(source);
assertEffects(['patched()', 'patched()']);
