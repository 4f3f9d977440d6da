/*---
esid: $esid
description: Any falsy done goes on, and any truthy done ends, without being converted.
methods: [stepping]
features: [$tag]
includes: [iterators.js]
---*/
requireMethod('$name');

var dones = [undefined, null, 0, '', NaN, convertible('convert', false)];
var source = quiet([], IteratorPrototype);
source.next = function () {
  return { done: dones.length ? dones.shift() : true, value: 1 };
};
dones.push('unreached');
$run(source);
assert.equal(dones, ['unreached'], 'the results not asked for');
assertEffects([]);
