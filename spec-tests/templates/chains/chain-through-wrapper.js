/*---
esid: $esid
description: Through a wrapper from Iterator.from, each result is read once, as it is without one.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');
requireMethod('from');

var source = Iterator.from(plainSpy('source', [1]));
forgetEffects();
$run(source);
assertEffects(['source.next()', 'get done', 'get value', 'source.next()', 'get done']);
