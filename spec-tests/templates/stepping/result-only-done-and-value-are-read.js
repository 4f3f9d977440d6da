/*---
esid: $esid
description: Of a result of next, only done and then value are read.
methods: [stepping]
features: [$tag, Proxy, Reflect]
includes: [iterators.js]
---*/
requireMethod('$name');

var results = [watched('first', { done: false, value: 1 }), watched('last', { done: true, value: 2 })];
var source = define(quiet([], IteratorPrototype), 'next', function () {
  return results.shift();
});
$run(source);
assertEffects(['first get done', 'first get value', 'last get done']);
