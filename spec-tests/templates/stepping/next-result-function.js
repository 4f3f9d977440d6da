/*---
esid: $esid
description: A function will do as the result of next.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var source = spy('source', []);
source.onNext = returning(defineNoted(function () {}, 'done', 'done', true));
$run(source);
assert.same(effects.pop(), 'get done', 'the last effect');
